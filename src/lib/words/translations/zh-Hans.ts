// Simplified Chinese, with mainland terms. The reader is addressed with the polite 您.
import type { Words } from '../english';
import { address, code, link, parts, plain, strong, strongAddress } from '../parts';
import type { Device, Duration } from '../values';
import { formatsFor } from './formats';

const { asDate, asChoice } = formatsFor('zh-Hans');

const UNITS: Record<Duration['unit'], string> = {
	second: '秒',
	minute: '分钟',
	hour: '小时',
	day: '天'
};

function asDuration({ amount, unit }: Duration): string {
	return `${amount} ${UNITS[unit]}`;
}

/** Intl puts no space between digits and Chinese characters, and the text around it does. */
function asTime(seconds: number): string {
	return asDate(seconds).replace(/([年月日]) ?/g, ' $1 ');
}

/** Likewise for the "or" before the last domain. */
function asDomains(domains: string[]): string {
	const last = domains.slice(-1).join('');
	return asChoice(domains).replace(`或${last}`, ` 或 ${last}`);
}

function asDevice({ browser = '未知浏览器', system }: Device): string {
	return system ? `${browser}（${system}）` : browser;
}

export const chinese: Words = {
	language: 'zh-Hans',
	languageName: '简体中文',
	direction: 'ltr',

	welcome: {
		title: '欢迎',
		accountDeleted: '您的账号已删除。',
		intro: (appName) => `使用邮箱地址和密码注册 ${appName} 账号，或登录已有账号。`,
		signUp: '注册',
		signIn: '登录'
	},

	home: {
		title: '登录成功',
		intro: (email) => parts`您当前登录的账号是 ${strongAddress(email)}，邮箱已验证。`,
		manageAccount: '管理账号'
	},

	signUp: {
		title: '注册',
		intro: '我们会向您发送一个链接，以确认该邮箱属于您。',
		submit: '注册',
		haveAccount: (href) => parts`已有账号？${link('登录', href)}`
	},

	verification: {
		title: '请查收邮件',
		intro: (email) =>
			parts`请查收我们发往 ${strongAddress(email)} 的邮件，打开其中的链接，或在此输入其中的验证码。`,
		typo: {
			didYouMean: (email) => parts`您要输入的是 ${strongAddress(email)} 吗？`,
			accept: '是，使用该邮箱',
			correct: '去更正',
			domainWithoutMail: (domain) =>
				parts`${strongAddress(domain)} 似乎不接收邮件，我们的邮件很可能无法送达。请检查拼写，并在下方更正。`,
			impossibleEnding: (ending) =>
				parts`没有以 ${strongAddress(`.${ending}`)} 结尾的邮箱地址，我们的邮件无法送达。请检查拼写，并在下方更正。`
		},
		delivery: {
			sending: (href) => parts`邮件正在发送。${link('刷新状态', href)}`,
			justSent: (href) => parts`邮件已在不到 1 分钟前交给邮件服务器。${link('刷新状态', href)}`,
			sent: (ago, href) =>
				parts`邮件已在 ${plain(asDuration(ago))}前交给邮件服务器。${link('刷新状态', href)}`,
			delayed: (href) => parts`邮件发送有延迟，正在重试，您无需重新获取。${link('刷新状态', href)}`,
			refused: '邮件服务器拒绝了此邮箱地址。请检查拼写，并在下方更正。',
			bounced: '此邮箱不存在，邮件已被退回。请检查拼写，并在下方更正。',
			expired: '上一封邮件已过期，请在下方重新获取。',
			failed: '邮件未能发出。请重新获取，或更正邮箱地址。'
		},
		code: {
			label: '8 位验证码',
			submit: '验证',
			wrong: '验证码无效。请核对最新一封邮件中的 8 位数字，或重新获取。'
		},
		resend: {
			title: '没有收到邮件？',
			lookInSpam: '请查看垃圾邮件文件夹。',
			allowedIn: (wait) => `${asDuration(wait)}后可重新获取邮件。`,
			allowedNow: '现在可以重新获取邮件。',
			submit: '重新发送'
		},
		correctAddress: {
			title: '邮箱地址有误？',
			label: '正确的邮箱地址',
			submit: '发送到此邮箱',
			unchanged: '之前的邮件正是发往此邮箱的。请修改地址，或重新获取邮件。',
			alreadyVerified: '如需更换已验证的邮箱，请前往账号页面。'
		},
		haveAccount: (signInHref, resetHref) =>
			parts`已有账号？请${link('登录', signInHref)}或${link('重置密码', resetHref)}。`,
		wrongNewAddress: (href) => parts`邮箱地址有误？${link('更正地址或取消更换', href)}`
	},

	confirmSignUp: {
		title: '完成注册',
		intro: (email) =>
			parts`要在此浏览器中验证 ${strongAddress(email)}，请输入注册时设置的密码。忘记了？请输入一个新密码，我们会请您再输入一次。`,
		submit: '验证并登录',
		otherPassword: '这不是注册时设置的密码。',
		typeAgain: '请重试，或再输入一次相同的密码，将其设为新密码。',
		ifNotYou: '如果您没有注册，请关闭此页面。目前未做任何更改。'
	},

	signIn: {
		title: '登录',
		submit: '登录',
		noMatch: '邮箱地址或密码不正确。',
		resetAdvice: (href) => parts`您也可以${link('重置密码', href)}，重置后即可立即登录。`,
		forgotten: (href) => parts`忘记密码？${link('重置密码', href)}`,
		newHere: (href) => parts`还没有账号？${link('注册', href)}`
	},

	signInByLink: {
		offer: {
			signIn: (href) => parts`没有密码？${link('通过链接登录', href)}`,
			signUp: (href) => parts`不想设置密码？${link('通过链接注册', href)}`
		},
		ask: {
			title: '通过链接登录',
			intro: '我们会向您发送链接和验证码。如果您是新用户，登录时会同时完成注册。',
			submit: '发送链接'
		},
		havePassword: (href) => parts`已有密码？${link('使用密码登录', href)}`,
		resetAdvice: (href) => parts`没有可用的链接？${link('通过邮件设置密码', href)}，同样可以登录。`,
		confirm: {
			title: '输入验证码',
			intro: (email) =>
				parts`要在此浏览器中登录账号 ${strongAddress(email)}，请输入此链接所在邮件中的验证码。`,
			ifNotYou: '如非您本人操作，请关闭此页面。目前未做任何更改。'
		},
		code: {
			label: '12 位验证码',
			submit: '登录',
			wrong: '验证码无效。请核对邮件中的 12 位数字。',
			wrongOrOld: '验证码无效。请核对最新一封邮件中的 12 位数字，或重新获取。'
		},
		deadLink: parts`我们可以向您发送新链接。`,
		cookiesNeeded: {
			message:
				'我们已收到您提交的表单，但您的浏览器没有保存用于保持登录状态的 Cookie。请允许本网站使用 Cookie，然后重新登录。'
		},
		mail: {
			subject: (appName) => `登录 ${appName}`,
			intro: (appName) => `请打开此链接登录 ${appName}。`,
			newcomerIntro: (appName) => `此邮箱尚未注册 ${appName} 账号。打开此链接即可创建账号并登录。`,
			unverifiedIntro: (appName) =>
				`打开此链接即可验证此邮箱并登录 ${appName}。如果账号设有密码，该密码将失效，您可以在账号页面设置新密码。`,
			button: '登录',
			lifetime: (lifetime) =>
				`链接和验证码 ${asDuration(lifetime)}内有效，仅可使用一次。如果在其他浏览器中打开链接，则需要输入验证码。`,
			ifNotYou:
				'如非您本人操作，请忽略此邮件，切勿将链接和验证码提供给任何人。没有它们，任何人都无法登录。'
		}
	},

	signOut: {
		title: '要退出登录吗？',
		intro: (email) => parts`您当前登录的账号是 ${strongAddress(email)}。`,
		submit: '退出登录'
	},

	passwordReset: {
		ask: {
			title: '重置密码',
			intro: '我们会向您发送一个链接，用于设置新密码或完成注册。',
			submit: '发送链接',
			remembered: (href) => parts`想起密码了？${link('登录', href)}`
		},
		sent: {
			title: '请查收邮件',
			intro: '我们正在向您输入的邮箱发送邮件，请按邮件中的提示继续操作。',
			nothingCame: (href) =>
				parts`几分钟后仍未收到？请查看垃圾邮件文件夹，或检查拼写后${link('重试', href)}。如果地址带有“+标签”且尚未注册账号，请去掉标签再试。`
		},
		choose: {
			title: '设置新密码',
			intro: (email) =>
				parts`您正在为 ${strongAddress(email)} 设置新密码。其他所有设备都将退出登录。`,
			submit: '保存并登录',
			ifNotYou: '如非您本人操作，请关闭此页面。您的密码将保持不变。'
		},
		chooseFirst: {
			title: '设置密码',
			intro: (email) =>
				parts`${strongAddress(email)} 尚未设置密码。设置后，其他所有设备都将退出登录。`,
			submit: '保存并登录',
			ifNotYou: '如非您本人操作，请关闭此页面。您的账号将保持不变。'
		},
		finishSignUp: {
			title: '完成注册',
			intro: (email) => parts`${strongAddress(email)} 尚未注册账号。设置密码即可创建账号。`,
			submit: '保存并登录',
			ifNotYou: '如非您本人操作，请关闭此页面。我们不会创建账号。'
		}
	},

	account: {
		title: '您的账号',
		intro: (email) => parts`您的邮箱是 ${strongAddress(email)}。`,
		bounced:
			'此邮箱已不存在，我们发给您的上一封邮件被退回。请在下方更换邮箱，否则您将无法重置密码。',
		done: {
			cancelEmail: '已取消更换邮箱。',
			password: '密码已修改，您的其他设备已退出登录。',
			factorAdded: '身份验证器已开启，您的其他设备已退出登录。',
			factorRemoved: '身份验证器已移除，您的其他设备已退出登录。',
			revoke: '该设备已退出登录。',
			revokeOthers: '您的其他设备已退出登录。'
		},
		changeEmail: {
			title: '更换邮箱',
			label: '新邮箱地址',
			submit: '向新邮箱发送链接',
			unchanged: '这就是您当前的邮箱。',
			pending: (email, href) =>
				parts`我们已向 ${strongAddress(email)} 发送链接，打开链接后即可更换为该邮箱。${link('输入验证码或重新发送', href)}`,
			cancel: '取消更换'
		},
		changePassword: {
			title: '修改密码',
			submit: '修改密码',
			unchanged: '这是您当前的密码，请换一个。',
			resetAdvice: (href) => parts`您也可以立即${link('通过邮件重置密码', href)}。`,
			forgotten: (href) => parts`忘记当前密码？${link('重置密码', href)}`
		},
		setPassword: {
			title: '设置密码',
			intro: '您的账号尚未设置密码。更换邮箱或删除账号时需要用到密码。',
			submit: '向我发送链接',
			first: '此操作需要密码，而您的账号尚未设置密码。请先设置。',
			bounced:
				'此邮箱已不存在，我们发给您的上一封邮件被退回。请联系本网站的管理员更换邮箱，否则您将无法再次登录。'
		},
		delete: {
			title: '删除账号',
			warning: '此操作将删除您的账号及本页面上的所有内容，且无法撤销。',
			submit: '删除我的账号',
			notYet: (allowedAt) =>
				`您最近更换过邮箱，目前仍可通过原邮箱撤销更换。您可以在 ${asTime(allowedAt)} 之后删除账号。`
		},
		devices: {
			title: '已登录的设备',
			name: asDevice,
			current: '当前设备',
			since: (signedInAt) => `登录于 ${asTime(signedInAt)}`,
			signOut: '退出登录',
			signOutLabel: (device, signedInAt) =>
				`退出登录：${asDevice(device)}，登录于 ${asTime(signedInAt)}`,
			signOutOthers: '让其他所有设备退出登录'
		},
		activity: {
			title: '近期安全记录',
			empty: '最近 90 天内没有记录。',
			when: (at, device) => (device ? `${asTime(at)} · ${asDevice(device)}` : asTime(at)),
			kinds: {
				'signed-in': () => parts`登录了账号`,
				verified: (email) => parts`验证了 ${address(email)}`,
				'password-changed': () => parts`修改了密码`,
				'password-reset': () => parts`重置了密码`,
				'password-set': () => parts`设置了密码`,
				'change-requested': (email) => parts`申请将邮箱更换为 ${address(email)}`,
				'address-changed': (email) => parts`邮箱已更换为 ${address(email)}`,
				'change-undone': () => parts`撤销了邮箱更换，并修改了密码`,
				'factor-added': () => parts`添加了身份验证器`,
				'factor-removed': () => parts`移除了身份验证器`,
				'factor-restored': () => parts`恢复了原来的身份验证器`,
				'recovery-code-used': () => parts`使用了恢复码`,
				'recovery-codes-renewed': () => parts`生成了新的恢复码`,
				'operator-removed-factor': () => parts`管理员移除了身份验证器`,
				'operator-verified': (email) => parts`管理员验证了 ${address(email)}`,
				'operator-signed-out': () => parts`管理员让所有设备退出了登录`,
				'operator-set-address': (email) => parts`管理员将邮箱设为 ${address(email)}，并移除了密码`,
				'operator-disabled': () => parts`管理员停用了账号`,
				'operator-enabled': () => parts`管理员启用了账号`,
				'operator-deleted': (userId) => parts`管理员删除了 ${plain(userId)}`
			}
		}
	},

	confirmEmailChange: {
		title: '确认新邮箱',
		intro: (email) => parts`要将账号的邮箱更换为 ${strongAddress(email)}，请输入账号的当前密码。`,
		submit: '使用此邮箱',
		forgotten: (href) => parts`忘记密码？请先${link('通过原邮箱重置密码', href)}，再重新申请更换。`,
		ifNotYou: '如非您本人操作，请关闭此页面。'
	},

	undoEmailChange: {
		title: '撤销邮箱更换',
		intro: (email) =>
			parts`此操作会将账号的邮箱换回 ${strongAddress(email)}，并让其他所有人退出登录。更换邮箱的人知道您的密码，因此请设置一个从未在本网站用过的密码。`,
		submit: '恢复我的账号',
		knownPassword: '更换邮箱的人知道这个密码，请换一个。',
		ifMeant: '如果您确实想更换邮箱，请关闭此页面。目前未撤销任何操作。'
	},

	secondFactor: {
		field: {
			label: '身份验证器中的动态码',
			hint: '如果身份验证器不在身边，请输入一个恢复码。',
			undoHint: '请使用更换邮箱时此账号所用的身份验证器，或与其对应的一个恢复码。'
		},
		refusals: {
			empty: '请输入身份验证器中的动态码。',
			notACode: '身份验证器中的动态码为 6 位数字，恢复码为 24 位字母和数字。',
			wrong: '这不是身份验证器当前显示的动态码。如果反复出现此情况，请检查设备上的时间。',
			used: '该动态码已被使用，请等待下一个动态码。',
			wrongRecoveryCode: '该恢复码不正确，或已被使用。',
			keyLost: '由于本网站出现故障，暂时无法校验身份验证器中的动态码。请输入一个恢复码。'
		},
		lostBoth: (appName) => `如果身份验证器和恢复码都已丢失，请联系 ${appName}。`,
		secondStep: {
			title: '输入动态码',
			intro: (email) => parts`还差一步即可登录账号 ${strongAddress(email)}。`,
			submit: '登录',
			resetAdvice: (href) =>
				parts`如果那些动态码不是您输入的，说明有其他人已进行到这一步。请${link('重置密码', href)}，重置后即可立即登录。`,
			startAgain: (href) => parts`不是您的账号？${link('重新开始', href)}`,
			ended: {
				title: '请重新登录',
				message:
					'本次登录已过期或已被取消。如果您刚刚才开始登录，请检查浏览器是否允许本网站使用 Cookie。'
			}
		},
		onAccountPage: {
			title: '身份验证器',
			off: (href) => parts`即使他人得知您的密码，也能保护账号安全。${link('设置身份验证器', href)}`,
			on: (href) => parts`${strong('已开启。')}${link('获取新的恢复码或移除身份验证器', href)}`
		},
		backToAccount: '返回账号页面',
		passwordFirst:
			'添加或移除身份验证器之前，需要先设置密码。我们会通过邮件向您发送设置密码的链接。',
		start: {
			title: '设置身份验证器',
			required: '本网站要求所有账号都使用身份验证器。请先完成设置，再继续操作。',
			intro:
				'身份验证器是一种应用，每 30 秒显示一个新的动态码。设置完成后，您在登录时和进行重要更改前都需要输入动态码。',
			submit: '继续'
		},
		setUp: {
			scanTitle: '1. 将账号添加到身份验证器',
			scan: '请使用身份验证器扫描此二维码。',
			qrCode: '供身份验证器扫描的二维码',
			otherWays: (href) =>
				parts`无法扫描？请${link('在此设备上打开身份验证器', href)}，或在身份验证器中输入以下密钥：`,
			saveTitle: '2. 保存恢复码',
			confirmTitle: '3. 输入验证码和动态码',
			mailed: (email) => parts`我们已向 ${strongAddress(email)} 发送验证码。查收时请勿关闭此页面。`,
			mailedCode: '邮件中的验证码',
			submit: '开启',
			startAgain: (href) =>
				parts`开启之前不会有任何更改。没有收到邮件？请从身份验证器中删除对应条目，然后${link('重新开始', href)}。`,
			wrongMailedCode: '这不是邮件中的验证码。验证码为 8 位数字。',
			expired: '本次设置已过期，未做任何更改。请从身份验证器中删除对应条目，然后重新开始。'
		},
		recoveryCodes: {
			title: '您的新恢复码',
			advice:
				'如果身份验证器丢失，可以用这些恢复码代替动态码，每个仅可使用一次。请复制或打印，并与此设备分开存放。我们无法再次显示这些恢复码。',
			replaced: '您原来的恢复码已失效。',
			done: '我已保存'
		},
		manage: {
			title: '您的身份验证器',
			since: (addedAt) => `设置于 ${asTime(addedAt)}。`,
			codesLeft: (count) => `您还剩 ${count} 个恢复码。`,
			renew: {
				title: '获取新的恢复码',
				intro: '您现有的恢复码将失效。',
				submit: '获取新的恢复码'
			},
			remove: {
				title: '移除身份验证器',
				intro:
					'移除后将不再需要输入动态码，您的其他设备也将退出登录。如需换用新手机，请先移除身份验证器，再重新设置。',
				submit: '移除身份验证器'
			}
		},
		setUpFirst: '请先设置身份验证器。'
	},

	shell: {
		title: (page, appName) => `${page} – ${appName}`,
		titleWithError: (title) => `错误：${title}`,
		navigation: '您的账号',
		account: '账号',
		signOut: '退出登录',
		language: '语言'
	},

	fields: {
		email: '邮箱地址',
		password: '密码',
		currentPassword: '当前密码',
		newPassword: '新密码',
		passwordHint: (minLength) => `至少 ${minLength} 个字符，不能是常见密码或您的邮箱地址。`
	},

	notices: {
		signedOut: parts`${strong('此设备已退出登录。')}如果您在其他设备上验证了邮箱或设置了密码、从其他设备让此设备退出了登录，或长时间未访问，就会出现这种情况。请登录后继续；如果您的邮箱已满一周仍未验证，请重新注册。`,
		otherSession: (signedInAs, linkFor) =>
			parts`您当前登录的账号是 ${strongAddress(signedInAs)}，但此链接对应的是 ${strongAddress(linkFor)}。如果继续，此浏览器将切换到后者。`,
		finishByReset: (href) =>
			parts`没有可用的链接？请${link('申请重置密码', href)}，通过随后收到的邮件也可以完成注册。`,
		inboxOpen: (href) =>
			parts`尚未配置邮件服务器，邮件只会保留在本机。${link('打开内置收件箱', href)}`,
		inboxClosed: parts`尚未配置邮件服务器，且内置收件箱无法通过代理或从其他计算机打开。本网站的管理员需要设置 ${code('SMTP_URL')} 或 ${code('MAIL_URL')}。`
	},

	joining: {
		toJoin: ({ domains }) =>
			domains.length > 0
				? `注册需要使用域名为 ${asDomains(domains)} 的邮箱，或获得邀请。`
				: '注册需要获得邀请，并使用收到邀请的邮箱。',
		toChange: ({ domains }) =>
			domains.length > 0
				? `新邮箱的域名须为 ${asDomains(domains)}，否则该邮箱须获得邀请。您也可以换回最近 3 天内换掉的邮箱。`
				: '新邮箱须单独获得邀请。您也可以换回最近 3 天内换掉的邮箱。',
		notAllowed: ({ domains }) =>
			domains.length > 0
				? `只有域名为 ${asDomains(domains)} 的邮箱无需邀请即可使用。此邮箱未获邀请，或邀请已失效。`
				: '只能使用已获邀请的邮箱。此邮箱未获邀请，或邀请已失效。',
		askThenRetry: '请联系本网站的管理员获取邀请，然后重试。'
	},

	refusals: {
		address: {
			ipAddress: '邮箱地址中应使用 example.com 这样的域名，而不是 IP 地址。',
			empty: '此栏为空，请输入您的邮箱地址。',
			lineBreak: '邮箱地址中含有换行符。',
			severalAddresses: '这里有多个邮箱地址，请只输入一个。',
			noAtSign: '邮箱地址中缺少 @。正确格式如 name@example.com。',
			severalAtSigns: '邮箱地址中含有多个 @。',
			space: '邮箱地址中含有空格。',
			controlCharacter: '邮箱地址中含有不可见的控制字符，请重新输入。',
			comma: '邮箱地址中含有逗号。您要输入的是点号（.）吗？',
			quotationMark: '邮箱地址中含有引号。',
			bracket: '邮箱地址中含有括号。',
			semicolon: '邮箱地址中含有分号。',
			colon: '邮箱地址中含有冒号。',
			backslash: '邮箱地址中含有反斜杠。',
			twoDots: '邮箱地址中含有两个连续的点号。',
			nothingBeforeAtSign: '邮箱地址的 @ 前面没有内容。',
			nonAsciiLetter: '邮箱地址的 @ 前面含有 a-z 以外的文字，我们无法向这样的地址发送邮件。',
			startsWithDot: '邮箱地址不能以点号开头。',
			dotBeforeAtSign: '邮箱地址的 @ 前面不能紧挨着点号。',
			encodedText: '邮箱地址的 @ 前面含有编码文本（=?…?=）。',
			noDomain: '邮箱地址的 @ 后面缺少域名，如 example.com。',
			domainCharacters: '@ 后面的域名只能包含字母、数字、连字符和点号。',
			dotAfterAtSign: '邮箱地址的 @ 后面不能紧挨着点号。',
			endsWithDot: '邮箱地址不能以点号结尾。',
			noEnding: '域名缺少 .com 之类的后缀。',
			hyphenAtEdge: '域名的各段不能以连字符开头或结尾。',
			tooLong: (max) => `邮箱地址超过了 ${max} 个字符。`,
			localPartTooLong: (max) => `@ 前面的部分超过了 ${max} 个字符。`,
			domainPartTooLong: (max) => `域名中有一段超过了 ${max} 个字符。`
		},
		newPassword: {
			empty: '请输入密码。',
			tooShort: (min) => `密码太短，请至少使用 ${min} 个字符。`,
			tooLong: (max) => `密码太长，最多可使用 ${max} 个字符。`,
			sameAsAddress: '密码不能与您的邮箱地址相同。',
			tooCommon: '该密码过于常见。不妨组合几个互不相关的词。'
		},
		password: {
			empty: '请输入您的密码。',
			tooLong: (max) => `输入内容太长，密码最多为 ${max} 个字符。`,
			notCurrent: '当前密码不正确。'
		},
		limits: {
			wrongPasswords: '密码错误次数过多。',
			passwordTries: '短时间内提交密码的次数过多。',
			mailToAddress: '我们已向此邮箱发送多封邮件，请使用其中最新的一封。',
			justSent: '我们刚刚向您发送过邮件。',
			mailByUser: '您在短时间内已多次请求发送邮件。',
			resetMail:
				'我们已向此邮箱发送多封邮件，请使用其中最新的一封。如果一封都没收到，且地址带有“+标签”，请去掉标签再试。',
			mailToMailbox:
				'我们已向此地址以及仅点号或“+标签”不同的其他地址发送了大量邮件。如果您的邮箱服务商会忽略点号和标签，请使用不含它们的地址。',
			mailByNetwork: '您所在网络请求发送邮件的次数过多。',
			wrongCodes: '验证码错误次数过多。邮件中的链接仍可使用。',
			wrongAppCodes: '动态码错误次数过多。恢复码仍可使用。',
			wrongMailedCodes: '验证码错误次数过多。',
			wrongPasswordsByNetwork: '您所在网络的密码错误次数过多。',
			linkTries: '此链接的尝试次数过多。',
			passwordBurst: '您所在网络同时提交的密码过多。',
			passwordChanges: '短时间内已多次修改密码。'
		},
		tryAgainIn: (wait) => `您可以在 ${asDuration(wait)}后重试。`
	},

	problems: {
		defaultTitle: '无法完成此操作',
		notFound: {
			title: '页面不存在',
			message: '如果您是通过邮件中的链接访问的，请检查链接是否完整。'
		},
		broken: {
			title: '出错了',
			message: '本网站出现故障，我们已记录该问题。请重试。'
		},
		unavailable: {
			title: '暂时无法完成此操作',
			message: '服务繁忙或出现短暂故障。您并未因此退出登录。请在几秒后刷新此页面重试。'
		},
		formTooLarge: {
			title: '提交的内容过多',
			message: '表单内容不能超过 16 KiB。请缩短输入的内容后重新提交。'
		},
		formDamaged: {
			title: '无法读取表单',
			message: '我们收到的表单已损坏，未做任何更改。请重新填写并提交。'
		},
		languageNotOffered: { message: '本网站不支持该语言，请从下方的语言中选择一种。' },
		cookiesNeeded: {
			title: '需要启用 Cookie',
			message:
				'我们已收到您提交的表单，但您的浏览器没有保存用于保持登录状态的 Cookie。请允许本网站使用 Cookie，然后用刚才输入的密码登录。'
		},
		unexpectedRequest: (reason) => `此页面无法处理该请求（${reason}）。`,
		signInFirst: '请先使用已验证的邮箱登录。',
		steps: {
			home: '前往首页',
			reload: '重新打开此页面',
			backToForm: '返回表单',
			signIn: '登录'
		}
	},

	deadLink: {
		incomplete: {
			title: '链接不完整',
			cause: '链接可能被您的邮件客户端截断了。请从邮件中复制完整的链接。'
		},
		noLongerWorks: {
			title: '链接已失效',
			cause: '此链接已被使用、已过期，或因后续操作而被取消。'
		},
		refusedAddress: { title: '无法使用此邮箱', step: '使用其他邮箱' },
		advice: {
			reset: parts`我们可以向您发送新链接。`,
			undo: parts`在更换邮箱后的 3 天内，用原邮箱申请重置密码，即可收到新链接。`,
			verified: (email) => parts`您当前登录的账号是 ${address(email)}，邮箱已验证。`,
			unverified: (email) => parts`我们可以向 ${address(email)} 发送新链接。`,
			signedOut: parts`如果您尚未完成验证，请登录后输入验证码或获取新链接。`
		},
		steps: {
			continue: '继续',
			signIn: '已用过此链接？去登录',
			newLink: '发送新链接',
			account: '正在更换邮箱？查看账号',
			enterCode: '输入验证码',
			signUp: '重新注册'
		}
	},

	mail: {
		layout: {
			linkLead: (label) => `${label}：`,
			codeLead: '您也可以在等待验证的页面中输入以下验证码：',
			codeAloneLead: '请在等待验证的页面中输入以下验证码：',
			copyLinkLead: '如果按钮无法使用，请复制以下链接：'
		},
		verification: {
			signUp: {
				subject: (appName) => `请验证您用于 ${appName} 的邮箱`,
				intro: (appName) => `请打开此链接，完成 ${appName} 账号的注册。`
			},
			change: {
				subject: (appName) => `请验证您用于 ${appName} 的新邮箱`,
				intro: (appName) => `请打开此链接，让您的 ${appName} 账号改用此邮箱。`
			},
			button: '验证邮箱',
			lifetime: (lifetime) => `链接和验证码 ${asDuration(lifetime)}内有效，仅可使用一次。`,
			ifNotYou: '如非您本人操作，请忽略此邮件，切勿将验证码提供给任何人。未经验证，不会有任何更改。'
		},
		alreadyRegistered: {
			subject: (appName) => `您已有 ${appName} 账号`,
			signUpIntro: '有人尝试使用此邮箱注册，但您已有账号。刚才设置的密码并未生效。',
			changeIntro: '有人申请让另一个账号改用此邮箱，但您已用此邮箱注册过账号。两个账号均未更改。',
			button: '登录',
			resetLink: '重置密码',
			ifNotYou: '如非您本人操作，请忽略此邮件。您的账号是安全的，我们未向任何人透露该账号的存在。'
		},
		passwordReset: {
			subject: (appName) => `重置您的 ${appName} 密码`,
			intro: (appName) => `请打开此链接，为您的 ${appName} 账号设置新密码。`,
			button: '设置新密码',
			lifetime: (lifetime) => `链接 ${asDuration(lifetime)}内有效，仅可使用一次。`,
			ifNotYou: '如非您本人操作，请忽略此邮件。您的密码将保持不变。'
		},
		firstPassword: {
			subject: (appName) => `为您的 ${appName} 账号设置密码`,
			intro: (appName) => `您的 ${appName} 账号尚未设置密码。请打开此链接进行设置。`,
			button: '设置密码',
			lifetime: (lifetime) => `链接 ${asDuration(lifetime)}内有效，仅可使用一次。`,
			ifNotYou: '如非您本人操作，请忽略此邮件。您的账号将保持不变。'
		},
		noAccount: {
			subject: (appName) => `此邮箱尚无账号：请完成 ${appName} 注册`,
			intro:
				'有人申请重置密码，但此邮箱尚未注册账号。打开此链接即可设置密码并完成注册。如果您已有账号，该账号使用的是其他邮箱。',
			button: '完成注册',
			lifetime: (lifetime) => `链接 ${asDuration(lifetime)}内有效，仅可使用一次。`,
			ifNotYou: '如非您本人操作，请忽略此邮件。不使用此链接，就不会创建账号。'
		},
		invitation: {
			subject: (appName) => `邀请您加入 ${appName}`,
			intro: (appName) => `要加入 ${appName}，请使用收到此邮件的邮箱注册。此邀请对其他邮箱无效。`,
			button: '注册',
			lifetime: (expiresAt) => `请在 ${asTime(expiresAt)} 之前注册并验证邮箱。`,
			ifNotYou: '如果您不想加入，请忽略此邮件。我们没有创建任何账号。'
		},
		notInvited: {
			subject: (appName) => `此邮箱未获邀加入 ${appName}`,
			signUpIntro: '有人尝试使用此邮箱注册。',
			changeIntro: '有人申请让某个账号改用此邮箱。',
			resetIntro: '有人申请重置密码，但此邮箱没有注册账号。',
			advice: (appName) => `请使用其他邮箱，或联系 ${appName} 的管理员获取邀请。`,
			button: '使用其他邮箱',
			ifNotYou: '如非您本人操作，请忽略此邮件。我们没有创建或更改任何账号。'
		},
		passwordChanged: {
			subject: (appName) => `您的 ${appName} 密码已修改`,
			intro: (changedAt) =>
				`您的密码已于 ${asTime(changedAt)} 修改，您的其他设备已退出登录。如果是您本人操作，则无需处理。`,
			button: '重置密码',
			ifNotYou: '如非您本人操作，请立即重置密码。重置后，其他所有人都将退出登录。'
		},
		passwordSet: {
			subject: (appName) => `您的 ${appName} 账号已设置密码`,
			intro: (setAt) =>
				`您的账号已于 ${asTime(setAt)} 设置密码，您的其他设备已退出登录。如果是您本人操作，则无需处理。`
		},
		addressChanged: {
			subject: (appName) => `您的 ${appName} 账号已更换邮箱`,
			intro: (appName) =>
				`您的 ${appName} 账号已从此邮箱更换到另一个邮箱。如果这是您的本意，请使用新邮箱登录。通过此链接可将账号换回此邮箱。`,
			button: '撤销更换',
			lifetime: (lifetime, expiresAt) =>
				`链接仅可使用一次，有效期最长 ${asDuration(lifetime)}，截止时间为 ${asTime(expiresAt)}。`,
			ifNotYou: '如非您本人操作，请立即撤销更换。届时您需要设置新密码，其他所有人都将退出登录。'
		},
		addressChangedLongAgo: {
			subject: (appName) => `您的 ${appName} 账号已于数天前更换邮箱`,
			intro: (appName, changedAt) =>
				`您的 ${appName} 账号已于 ${asTime(changedAt)} 从此邮箱更换到另一个邮箱。我们未能更早发出此邮件，撤销更换的期限现已过去。如果这是您的本意，请使用更换后的邮箱登录。`,
			button: '登录',
			ifNotYou: (appName) =>
				`如非您本人操作，请立即联系 ${appName}，并在其他所有使用相同密码的地方修改密码。`
		},
		movedBack: {
			subject: (appName) => `您的 ${appName} 账号已换回原邮箱`,
			intro: '该账号已从此邮箱换回原邮箱。如果这是您的本意，请使用原邮箱登录。',
			button: '登录',
			ifNotYou: (appName) =>
				`如非您本人操作，说明有人能够查看原邮箱中的邮件。请先确保原邮箱的安全，再通过它重置密码；或联系 ${appName}。`
		},
		factorCode: {
			subject: (appName) => `${appName} 验证码：用于添加身份验证器`,
			intro: (appName) => `您正在为自己的 ${appName} 账号设置身份验证器。`,
			lifetime: (lifetime) => `验证码 ${asDuration(lifetime)}内有效，仅可使用一次。`,
			ifNotYou: '如非您本人操作，说明有人知道您的密码。切勿将验证码提供给任何人，并请立即重置密码。'
		},
		factorNotices: {
			button: '查看我的账号',
			kinds: {
				'factor-added': {
					subject: (appName) => `您的 ${appName} 账号已添加身份验证器`,
					intro: (at) =>
						`您的账号已于 ${asTime(at)} 添加身份验证器，您的其他设备已退出登录。今后登录时需要输入其中的动态码，或一个恢复码。`,
					ifNotYou: (appName) =>
						`如非您本人操作，说明有人能够查看此邮箱中的邮件。请确保邮箱安全，并立即联系 ${appName}。`
				},
				'factor-removed': {
					subject: (appName) => `您的 ${appName} 账号已移除身份验证器`,
					intro: (at) =>
						`身份验证器已于 ${asTime(at)} 移除，您的其他设备已退出登录。今后登录时不再需要输入动态码。`,
					ifNotYou: (appName) =>
						`如非您本人操作，请立即重置您的 ${appName} 密码，并重新设置身份验证器。`
				},
				'factor-restored': {
					subject: (appName) => `您的 ${appName} 账号已恢复原来的身份验证器`,
					intro: (at) =>
						`邮箱更换已于 ${asTime(at)} 撤销，更换前的身份验证器随之恢复。更换后添加的身份验证器均已失效。`,
					ifNotYou: (appName) => `如非您本人操作，请立即联系 ${appName}。`
				},
				'operator-removed-factor': {
					subject: (appName) => `管理员已移除您 ${appName} 账号的身份验证器`,
					intro: (at) =>
						`管理员已于 ${asTime(at)} 移除身份验证器，并让您的所有设备退出登录。今后不再需要输入动态码。如果这是您本人申请的，您可以重新设置身份验证器。`,
					ifNotYou: (appName) => `如非您本人申请，请立即重置密码并联系 ${appName}。`
				},
				'recovery-codes-renewed': {
					subject: (appName) => `您的 ${appName} 账号已生成新的恢复码`,
					intro: (at) => `新的恢复码已于 ${asTime(at)} 生成，原来的恢复码已失效。`,
					ifNotYou: (appName) =>
						`如非您本人操作，请立即重置您的 ${appName} 密码，然后移除身份验证器并重新设置。`
				},
				'factor-guessed': {
					subject: (appName) => `您的 ${appName} 账号出现多次动态码输入错误`,
					intro: (at) =>
						`有人于 ${asTime(at)} 多次输入错误的身份验证器动态码，因此我们已限制后续尝试的频率。这些动态码均未通过验证。您的恢复码仍可使用。`,
					ifNotYou: (appName) =>
						`如非您本人操作，说明有人知道您的 ${appName} 密码，或获得了您邮件中的链接。请修改密码，并确保邮箱安全。`
				}
			}
		},
		accountDisabled: {
			subject: (appName) => `您的 ${appName} 账号已停用`,
			intro: (appName) =>
				`有人尝试在 ${appName} 使用此邮箱，但该账号已停用。任何人都无法登录该账号或重置其密码，此邮箱也无法重新注册。如需了解原因或申请启用账号，请联系 ${appName}。`,
			button: (appName) => `前往 ${appName}`,
			ifNotYou: '如非您本人操作，请忽略此邮件。我们未向操作者透露该账号的任何信息。'
		},
		movedAndDisabled: {
			subject: (appName) => `您的 ${appName} 账号已更换邮箱，且已停用`,
			intro: (appName) =>
				`您的 ${appName} 账号已从此邮箱更换到另一个邮箱。该账号目前已停用，任何人都无法登录。如果账号启用时仍使用更换后的邮箱，我们会向您发送链接，用于将账号换回此邮箱。`,
			button: (appName) => `前往 ${appName}`,
			ifNotYou: (appName) =>
				`如非您本人操作，请立即联系 ${appName}，并在其他所有使用相同密码的地方修改密码。`
		},
		accountDeleted: {
			subject: (appName) => `您的 ${appName} 账号已删除`,
			intro: (deletedAt) => `您的账号已于 ${asTime(deletedAt)} 删除。欢迎您随时重新注册。`,
			button: '重新注册',
			ifNotYou: '如非您本人操作，可能有人知道您的密码。请在其他所有使用相同密码的地方修改密码。'
		}
	}
};
