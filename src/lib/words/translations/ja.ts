// Japanese, in the polite です・ます style. Titles, labels and buttons are in the short plain form.
import type { Words } from '../english';
import { address, code, link, parts, plain, strong, strongAddress } from '../parts';
import type { Device, Duration } from '../values';
import { formatsFor } from './formats';

const { asDate, asChoice } = formatsFor('ja');

const UNITS = { second: '秒', minute: '分', hour: '時間', day: '日' };

/** For use before 前 (ago) and 後 (later). */
function asDuration({ amount, unit }: Duration): string {
	return `${amount}${UNITS[unit]}`;
}

/** A span of time ends in 間. Without it, "3日" would read as the third of the month. */
function asPeriod(duration: Duration): string {
	return duration.unit === 'hour' ? asDuration(duration) : `${asDuration(duration)}間`;
}

function asDevice({ browser = '不明なブラウザ', system }: Device): string {
	return system ? `${system}の${browser}` : browser;
}

function worksOnce(what: string, lifetime: Duration): string {
	return `${what}は${asPeriod(lifetime)}有効で、1回のみ使用できます。`;
}

export const japanese: Words = {
	language: 'ja',
	languageName: '日本語',
	direction: 'ltr',

	welcome: {
		title: 'ようこそ',
		accountDeleted: 'アカウントを削除しました。',
		intro: (appName) =>
			`メールアドレスとパスワードで${appName}のアカウントを作成するか、ログインしてください。`,
		signUp: '新規登録',
		signIn: 'ログイン'
	},
	home: {
		title: 'ログインしました',
		intro: (email) =>
			parts`${strongAddress(email)} でログインしています。メールアドレスは確認済みです。`,
		manageAccount: 'アカウントを管理'
	},
	signUp: {
		title: '新規登録',
		intro: 'ご本人のメールアドレスであることを確認するため、リンクをお送りします。',
		submit: '登録する',
		haveAccount: (href) => parts`アカウントをお持ちの方は${link('ログイン', href)}`
	},
	verification: {
		title: 'メールをご確認ください',
		intro: (email) =>
			parts`${strongAddress(email)} 宛てのメールにあるリンクを開くか、記載のコードをここに入力してください。`,
		typo: {
			didYouMean: (email) => parts`もしかして ${strongAddress(email)} ですか？`,
			accept: 'はい、このアドレスを使う',
			correct: '修正する',
			domainWithoutMail: (domain) =>
				parts`${strongAddress(domain)} はメールを受け付けていないようです。このままでは届かない可能性が高いため、つづりをご確認のうえ、下で修正してください。`,
			impossibleEnding: (ending) =>
				parts`${strongAddress(`.${ending}`)} で終わるメールアドレスは存在しないため、メールをお届けできません。つづりをご確認のうえ、下で修正してください。`
		},
		delivery: {
			sending: (href) => parts`メールを送信しています。${link('状況を更新', href)}`,
			justSent: (href) =>
				parts`この1分以内にメールサーバーへ送信しました。${link('状況を更新', href)}`,
			sent: (ago, href) =>
				parts`${plain(asDuration(ago))}前にメールサーバーへ送信しました。${link('状況を更新', href)}`,
			delayed: (href) =>
				parts`メールの送信が遅れており、再試行しています。再送信の操作は必要ありません。${link('状況を更新', href)}`,
			refused:
				'このメールアドレスはメールサーバーに拒否されました。つづりをご確認のうえ、下で修正してください。',
			bounced:
				'このメールアドレスは存在しないため、メールが戻ってきました。つづりをご確認のうえ、下で修正してください。',
			expired: '前回のメールは有効期限が切れました。下のボタンから再送信してください。',
			failed: 'メールを送信できませんでした。再送信するか、メールアドレスを修正してください。'
		},
		code: {
			label: '8桁のコード',
			submit: '確認する',
			wrong:
				'このコードは使用できません。最新のメールにある8桁の数字をご確認いただくか、メールを再送信してください。'
		},
		resend: {
			title: 'メールが届かない場合',
			lookInSpam: '迷惑メールフォルダをご確認ください。',
			allowedIn: (wait) => `${asDuration(wait)}後にメールを再送信できます。`,
			allowedNow: '今すぐメールを再送信できます。',
			submit: '再送信する'
		},
		correctAddress: {
			title: 'メールアドレスが違う場合',
			label: '正しいメールアドレス',
			submit: 'このアドレスに送信',
			unchanged: '送信先と同じメールアドレスです。変更するか、メールを再送信してください。',
			alreadyVerified: '確認済みのメールアドレスは、アカウントページで変更してください。'
		},
		haveAccount: (signInHref, resetHref) =>
			parts`アカウントをお持ちの方は、${link('ログイン', signInHref)}するか、${link('パスワードを再設定', resetHref)}してください。`,
		wrongNewAddress: (href) =>
			parts`メールアドレスが違う場合は${link('変更を修正またはキャンセル', href)}できます。`
	},
	confirmSignUp: {
		title: '登録を完了する',
		intro: (email) =>
			parts`このブラウザで ${strongAddress(email)} を確認するには、登録時のパスワードを入力してください。お忘れの場合は、新しいパスワードを入力してください（確認のため、続けてもう一度入力していただきます）。`,
		submit: '確認してログイン',
		otherPassword: '登録時のパスワードと一致しません。',
		typeAgain:
			'登録時のパスワードを入力し直してください。または、先ほどと同じものをもう一度入力すると、それが新しいパスワードになります。',
		ifNotYou: '登録にお心当たりがない場合は、このページを閉じてください。何も変更されていません。'
	},
	signIn: {
		title: 'ログイン',
		submit: 'ログイン',
		noMatch: 'メールアドレスとパスワードの組み合わせが正しくありません。',
		resetAdvice: (href) =>
			parts`または、${link('パスワードを再設定', href)}すると、すぐにログインできます。`,
		forgotten: (href) => parts`パスワードをお忘れの方は${link('再設定', href)}`,
		newHere: (href) => parts`はじめての方は${link('新規登録', href)}`
	},
	signInByLink: {
		offer: {
			signIn: (href) => parts`パスワードをお持ちでない方は${link('リンクでログイン', href)}`,
			signUp: (href) => parts`パスワードを使いたくない方は${link('リンクで新規登録', href)}`
		},
		ask: {
			title: 'リンクでログイン',
			intro:
				'リンクとコードをお送りします。はじめての方は、そのリンクやコードで新規登録も完了します。',
			submit: 'リンクを送信'
		},
		havePassword: (href) => parts`パスワードをお持ちの方は${link('パスワードでログイン', href)}`,
		resetAdvice: (href) =>
			parts`使えるリンクがない場合は、${link('メールでパスワードを設定', href)}してログインすることもできます。`,
		confirm: {
			title: 'コードの入力',
			intro: (email) =>
				parts`このブラウザから ${strongAddress(email)} でログインするには、このリンクが記載されたメールにあるコードを入力してください。`,
			ifNotYou: 'お心当たりがない場合は、このページを閉じてください。何も変更されていません。'
		},
		code: {
			label: '12桁のコード',
			submit: 'ログイン',
			wrong: 'このコードは使用できません。メールにある12桁の数字をご確認ください。',
			wrongOrOld:
				'このコードは使用できません。最新のメールにある12桁の数字をご確認いただくか、メールを再送信してください。'
		},
		deadLink: parts`新しいリンクをお送りできます。`,
		cookiesNeeded: {
			message:
				'フォームは受け付けましたが、ログイン状態を保つためのCookieがブラウザに保存されませんでした。このサイトのCookieを許可してから、もう一度ログインしてください。'
		},
		mail: {
			subject: (appName) => `【${appName}】ログインのご案内`,
			intro: (appName) => `以下のリンクを開いて、${appName}にログインしてください。`,
			newcomerIntro: (appName) =>
				`このメールアドレスには、まだ${appName}のアカウントがありません。以下のリンクを開くと、アカウントを作成してログインできます。`,
			unverifiedIntro: (appName) =>
				`以下のリンクを開くと、このメールアドレスを確認して${appName}にログインできます。アカウントにパスワードが設定されている場合、そのパスワードは使えなくなります。新しいパスワードはアカウントページで設定できます。`,
			button: 'ログイン',
			lifetime: (lifetime) =>
				`${worksOnce('リンクとコード', lifetime)}別のブラウザでリンクを開いた場合は、コードの入力が必要です。`,
			ifNotYou:
				'お心当たりがない場合は、このメールを破棄し、リンクとコードは誰にも教えないでください。これらがなければ、誰もログインできません。'
		}
	},
	signOut: {
		title: 'ログアウトしますか？',
		intro: (email) => parts`${strongAddress(email)} でログインしています。`,
		submit: 'ログアウト'
	},
	passwordReset: {
		ask: {
			title: 'パスワードの再設定',
			intro:
				'新しいパスワードを設定するためのリンク、または登録を完了するためのリンクをお送りします。',
			submit: 'リンクを送信',
			remembered: (href) => parts`パスワードを思い出した方は${link('ログイン', href)}`
		},
		sent: {
			title: 'メールをご確認ください',
			intro: 'ご入力のメールアドレスにメールをお送りしています。次の手順はメールでご案内します。',
			nothingCame: (href) =>
				parts`数分たっても届かない場合は、迷惑メールフォルダをご覧いただくか、つづりをご確認のうえ${link('もう一度お試しください', href)}。メールアドレスに「+タグ」が付いていて、まだアカウントがない場合は、タグを外してお試しください。`
		},
		choose: {
			title: '新しいパスワードの設定',
			intro: (email) =>
				parts`${strongAddress(email)} のパスワードを設定します。他の端末はすべてログアウトされます。`,
			submit: '保存してログイン',
			ifNotYou: 'お心当たりがない場合は、このページを閉じてください。パスワードは変更されません。'
		},
		chooseFirst: {
			title: 'パスワードの設定',
			intro: (email) =>
				parts`${strongAddress(email)} には、まだパスワードがありません。設定すると、他の端末はすべてログアウトされます。`,
			submit: '保存してログイン',
			ifNotYou: 'お心当たりがない場合は、このページを閉じてください。アカウントは変更されません。'
		},
		finishSignUp: {
			title: '登録を完了する',
			intro: (email) =>
				parts`${strongAddress(email)} には、まだアカウントがありません。パスワードを設定すると、アカウントが作成されます。`,
			submit: '保存してログイン',
			ifNotYou: 'お心当たりがない場合は、このページを閉じてください。アカウントは作成されません。'
		}
	},
	account: {
		title: 'アカウント',
		intro: (email) => parts`ご登録のメールアドレスは ${strongAddress(email)} です。`,
		bounced:
			'このメールアドレスは現在存在しないため、前回お送りしたメールが戻ってきました。このままではパスワードを再設定できませんので、下でメールアドレスを変更してください。',
		done: {
			cancelEmail: 'メールアドレスの変更をキャンセルしました。',
			password: 'パスワードを変更し、他の端末からログアウトしました。',
			factorAdded: '認証アプリを有効にし、他の端末からログアウトしました。',
			factorRemoved: '認証アプリを解除し、他の端末からログアウトしました。',
			revoke: '選択した端末からログアウトしました。',
			revokeOthers: '他の端末からログアウトしました。'
		},
		changeEmail: {
			title: 'メールアドレスの変更',
			label: '新しいメールアドレス',
			submit: '新しいアドレスにリンクを送信',
			unchanged: '現在と同じメールアドレスです。',
			pending: (email, href) =>
				parts`${strongAddress(email)} にお送りしたリンクを開くと、このメールアドレスに変更されます。${link('コードの入力・メールの再送信', href)}`,
			cancel: '変更をキャンセル'
		},
		changePassword: {
			title: 'パスワードの変更',
			submit: 'パスワードを変更',
			unchanged: '現在と同じパスワードです。別のパスワードを設定してください。',
			resetAdvice: (href) =>
				parts`または、今すぐ${link('メールでパスワードを再設定', href)}できます。`,
			forgotten: (href) => parts`現在のパスワードをお忘れの方は${link('再設定', href)}`
		},
		setPassword: {
			title: 'パスワードの設定',
			intro:
				'このアカウントにはパスワードがありません。メールアドレスの変更やアカウントの削除には、パスワードが必要です。',
			submit: 'リンクを送信',
			first:
				'この操作にはパスワードが必要ですが、まだ設定されていません。先にパスワードを設定してください。',
			bounced:
				'このメールアドレスは現在存在しないため、前回お送りしたメールが戻ってきました。このままでは次回からログインできませんので、サイトの管理者にメールアドレスの変更をご依頼ください。'
		},
		delete: {
			title: 'アカウントの削除',
			warning: 'アカウントと、このページのすべての情報が削除されます。元に戻すことはできません。',
			submit: 'アカウントを削除',
			notYet: (allowedAt) =>
				`最近メールアドレスが変更されており、以前のメールアドレスからまだ変更を元に戻せる状態です。${asDate(allowedAt)}を過ぎると、アカウントを削除できます。`
		},
		devices: {
			title: 'ログイン中の端末',
			name: asDevice,
			current: 'この端末',
			since: (signedInAt) => `${asDate(signedInAt)}にログイン`,
			signOut: 'ログアウト',
			signOutLabel: (device, signedInAt) =>
				`${asDevice(device)}（${asDate(signedInAt)}にログイン）からログアウト`,
			signOutOthers: '他の全端末からログアウト'
		},
		activity: {
			title: '最近のセキュリティ履歴',
			empty: '過去90日間の履歴はありません。',
			when: (at, device) => (device ? `${asDate(at)}・${asDevice(device)}` : asDate(at)),
			kinds: {
				'signed-in': () => parts`ログイン`,
				verified: (email) => parts`${address(email)} を確認`,
				'password-changed': () => parts`パスワードを変更`,
				'password-reset': () => parts`パスワードを再設定`,
				'password-set': () => parts`パスワードを設定`,
				'change-requested': (email) => parts`${address(email)} へのメールアドレス変更をリクエスト`,
				'address-changed': (email) => parts`メールアドレスを ${address(email)} に変更`,
				'change-undone': () => parts`メールアドレスの変更を元に戻し、パスワードを変更`,
				'factor-added': () => parts`認証アプリを追加`,
				'factor-removed': () => parts`認証アプリを解除`,
				'factor-restored': () => parts`以前の認証アプリを復元`,
				'recovery-code-used': () => parts`リカバリーコードを使用`,
				'recovery-codes-renewed': () => parts`リカバリーコードを再発行`,
				'operator-removed-factor': () => parts`管理者が認証アプリを解除`,
				'operator-verified': (email) => parts`管理者が ${address(email)} を確認済みに変更`,
				'operator-signed-out': () => parts`管理者がすべての端末をログアウト`,
				'operator-set-address': (email) =>
					parts`管理者がメールアドレスを ${address(email)} に設定し、パスワードを削除`,
				'operator-disabled': () => parts`管理者がアカウントの利用を停止`,
				'operator-enabled': () => parts`管理者がアカウントの利用を再開`,
				'operator-deleted': (userId) => parts`管理者が ${plain(userId)} を削除`
			}
		}
	},
	confirmEmailChange: {
		title: '新しいメールアドレスの確認',
		intro: (email) =>
			parts`メールアドレスを ${strongAddress(email)} に変更するには、アカウントの現在のパスワードを入力してください。`,
		submit: 'このアドレスに変更',
		forgotten: (href) =>
			parts`パスワードをお忘れの場合は、${link('以前のメールアドレスで再設定', href)}してから、もう一度変更の手続きをしてください。`,
		ifNotYou: 'お心当たりがない場合は、このページを閉じてください。'
	},
	undoEmailChange: {
		title: 'メールアドレスの変更を元に戻す',
		intro: (email) =>
			parts`アカウントのメールアドレスを ${strongAddress(email)} に戻し、他の端末をすべてログアウトさせます。変更した人はパスワードを知っていたため、このサイトで一度も使ったことのないパスワードを設定してください。`,
		submit: 'アカウントを元に戻す',
		knownPassword:
			'このパスワードは、メールアドレスを変更した人に知られています。別のパスワードを設定してください。',
		ifMeant:
			'ご自身の意図した変更であれば、このページを閉じてください。変更は元に戻されていません。'
	},
	secondFactor: {
		field: {
			label: '認証アプリのコード',
			hint: '認証アプリがお手元にない場合は、リカバリーコードを1つ入力してください。',
			undoHint:
				'メールアドレスが変更された時点でこのアカウントに設定されていた認証アプリか、そのリカバリーコードを1つ使用してください。'
		},
		refusals: {
			empty: '認証アプリのコードを入力してください。',
			notACode: '認証アプリのコードは6桁の数字、リカバリーコードは24文字の英数字です。',
			wrong:
				'認証アプリに現在表示されているコードと一致しません。繰り返し発生する場合は、端末の時刻をご確認ください。',
			used: 'このコードは使用済みです。次のコードが表示されるまでお待ちください。',
			wrongRecoveryCode: 'このリカバリーコードは正しくないか、すでに使用されています。',
			keyLost:
				'サイト側の問題により、現在、認証アプリのコードを確認できません。リカバリーコードを1つ入力してください。'
		},
		lostBoth: (appName) =>
			`認証アプリとリカバリーコードの両方をなくした場合は、${appName}にお問い合わせください。`,
		secondStep: {
			title: 'コードの入力',
			intro: (email) => parts`あと1ステップで、${strongAddress(email)} でのログインが完了します。`,
			submit: 'ログイン',
			resetAdvice: (href) =>
				parts`これらのコードの入力にお心当たりがない場合、第三者がこの段階まで進んでいます。${link('パスワードを再設定', href)}すると、すぐにログインできます。`,
			startAgain: (href) => parts`ご自身のアカウントでない場合は${link('最初からやり直す', href)}`,
			ended: {
				title: '再度ログインしてください',
				message:
					'このログイン手続きは、有効期限が切れたか、キャンセルされました。手続きを始めたばかりの場合は、ブラウザでこのサイトのCookieが許可されているかご確認ください。'
			}
		},
		onAccountPage: {
			title: '認証アプリ',
			off: (href) =>
				parts`パスワードを第三者に知られても、アカウントを守ることができます。${link('認証アプリを設定', href)}`,
			on: (href) =>
				parts`${strong('有効です。')}${link('リカバリーコードの再発行・認証アプリの解除', href)}`
		},
		backToAccount: 'アカウントに戻る',
		passwordFirst:
			'認証アプリの追加や解除には、パスワードが必要です。パスワードを設定するためのリンクをメールでお送りします。',
		start: {
			title: '認証アプリの設定',
			required:
				'このサイトでは、すべてのアカウントに認証アプリが必要です。続けるには設定してください。',
			intro:
				'認証アプリには、30秒ごとに新しいコードが表示されます。設定後は、ログイン時と重要な変更の前に、そのコードを入力していただきます。',
			submit: '次へ'
		},
		setUp: {
			scanTitle: '1. アプリにアカウントを追加',
			scan: '認証アプリでこのQRコードを読み取ってください。',
			qrCode: '認証アプリ用のQRコード',
			otherWays: (href) =>
				parts`読み取れない場合は、${link('この端末でアプリを開く', href)}か、次のキーをアプリに入力してください。`,
			saveTitle: '2. リカバリーコードを保存',
			confirmTitle: '3. コードを2つ入力',
			mailed: (email) =>
				parts`${strongAddress(email)} にコードをお送りしました。このページを開いたまま、メールをご確認ください。`,
			mailedCode: 'メールに記載のコード',
			submit: '有効にする',
			startAgain: (href) =>
				parts`有効にするまでは何も変更されません。メールが届かない場合は、追加した項目をアプリから削除して、${link('最初からやり直してください', href)}。`,
			wrongMailedCode: 'メールに記載のコードと一致しません。コードは8桁の数字です。',
			expired:
				'設定手続きの有効期限が切れました。何も変更されていません。追加した項目をアプリから削除して、最初からやり直してください。'
		},
		recoveryCodes: {
			title: '新しいリカバリーコード',
			advice:
				'認証アプリをなくした場合は、アプリのコードの代わりに、これらのコードをそれぞれ1回のみ使用できます。コピーまたは印刷して、この端末とは別の場所に保管してください。再表示はできません。',
			replaced: '以前のリカバリーコードは使えなくなりました。',
			done: '保存しました'
		},
		manage: {
			title: '認証アプリの管理',
			since: (addedAt) => `${asDate(addedAt)}に設定されました。`,
			codesLeft: (count) => `リカバリーコードは残り${count}個です。`,
			renew: {
				title: 'リカバリーコードの再発行',
				intro: '現在のリカバリーコードは使えなくなります。',
				submit: 'コードを再発行'
			},
			remove: {
				title: '認証アプリの解除',
				intro:
					'解除するとアプリのコードは不要になり、他の端末はログアウトされます。機種変更の際は、いったん解除してから設定し直してください。',
				submit: '認証アプリを解除'
			}
		},
		setUpFirst: '先に認証アプリを設定してください。'
	},

	shell: {
		title: (page, appName) => `${page}｜${appName}`,
		titleWithError: (title) => `エラー：${title}`,
		navigation: 'アカウントメニュー',
		account: 'アカウント',
		signOut: 'ログアウト',
		language: '言語'
	},
	fields: {
		email: 'メールアドレス',
		password: 'パスワード',
		currentPassword: '現在のパスワード',
		newPassword: '新しいパスワード',
		passwordHint: (minLength) =>
			`${minLength}文字以上で入力してください。よく使われるパスワードや、ご自身のメールアドレスは使用できません。`
	},
	notices: {
		signedOut: parts`${strong('この端末からログアウトされました。')}別の端末でメールアドレスの確認やパスワードの設定をしたとき、別の端末からこの端末をログアウトさせたとき、または長期間ご利用がなかったときにログアウトされます。続けるにはログインしてください。メールアドレスが未確認のまま1週間たった場合は、もう一度新規登録してください。`,
		otherSession: (signedInAs, linkFor) =>
			parts`現在 ${strongAddress(signedInAs)} でログインしていますが、これは ${strongAddress(linkFor)} 用のリンクです。続けると、このブラウザはそちらのアカウントに切り替わります。`,
		finishByReset: (href) =>
			parts`使えるリンクがない場合は、${link('パスワードの再設定をリクエスト', href)}してください。そのメールからも登録を完了できます。`,
		inboxOpen: (href) =>
			parts`メールサーバーが設定されていないため、メールはこのコンピューター内に保存され、外部には送信されません。${link('内蔵の受信トレイを開く', href)}`,
		inboxClosed: parts`メールサーバーが設定されていません。また、内蔵の受信トレイは、プロキシ経由や別のコンピューターからは開けません。サイトの管理者が ${code('SMTP_URL')} または ${code('MAIL_URL')} を設定する必要があります。`
	},
	joining: {
		toJoin: ({ domains }) =>
			domains.length > 0
				? `登録するには、${asChoice(domains)}のメールアドレスをお持ちであるか、招待を受けている必要があります。`
				: '登録するには、招待と、その招待を受け取ったメールアドレスが必要です。',
		toChange: ({ domains }) =>
			domains.length > 0
				? `新しいメールアドレスは、${asChoice(domains)}のものか、招待を受けたものに限られます。過去3日以内に変更した場合は、変更前のメールアドレスに戻すこともできます。`
				: '新しいメールアドレスには、そのアドレス宛ての招待が必要です。過去3日以内に変更した場合は、変更前のメールアドレスに戻すこともできます。',
		notAllowed: ({ domains }) =>
			domains.length > 0
				? `招待なしで使用できるのは、${asChoice(domains)}のメールアドレスのみです。このメールアドレスは招待されていないか、招待が無効になっています。`
				: '使用できるのは、招待されたメールアドレスのみです。このメールアドレスは招待されていないか、招待が無効になっています。',
		askThenRetry: 'サイトの管理者に招待をご依頼のうえ、もう一度お試しください。'
	},
	refusals: {
		address: {
			ipAddress:
				'メールアドレスに、example.com のようなドメインではなくIPアドレスが使われています。',
			empty: 'メールアドレスが空欄です。入力してください。',
			lineBreak: 'メールアドレスに改行が含まれています。',
			severalAddresses: '複数のメールアドレスが入力されています。1つだけ入力してください。',
			noAtSign: 'メールアドレスに「@」がありません。name@example.com の形式で入力してください。',
			severalAtSigns: 'メールアドレスに「@」が複数含まれています。',
			space: 'メールアドレスにスペースが含まれています。',
			controlCharacter:
				'メールアドレスに、表示されない制御文字が含まれています。入力し直してください。',
			comma: 'メールアドレスにカンマが含まれています。ドットではありませんか？',
			quotationMark: 'メールアドレスに引用符が含まれています。',
			bracket: 'メールアドレスにかっこが含まれています。',
			semicolon: 'メールアドレスにセミコロンが含まれています。',
			colon: 'メールアドレスにコロンが含まれています。',
			backslash: 'メールアドレスにバックスラッシュが含まれています。',
			twoDots: 'メールアドレスの中でドットが2つ連続しています。',
			nothingBeforeAtSign: 'メールアドレスの「@」の前に何もありません。',
			nonAsciiLetter:
				'「@」の前にa～z以外の文字（かな、漢字、éなど）が含まれているため、このメールアドレスには送信できません。',
			startsWithDot: 'メールアドレスの先頭がドットになっています。',
			dotBeforeAtSign: 'メールアドレスの「@」の直前にドットがあります。',
			encodedText: 'メールアドレスの「@」の前に、エンコードされた文字列（=?…?=）が含まれています。',
			noDomain: 'メールアドレスの「@」の後に、example.com のようなドメインがありません。',
			domainCharacters:
				'「@」の後のドメインに使用できるのは、文字（記号を除く）、数字、ハイフン、ドットのみです。',
			dotAfterAtSign: 'メールアドレスの「@」の直後にドットがあります。',
			endsWithDot: 'メールアドレスの末尾がドットになっています。',
			noEnding: 'ドメインの末尾に「.com」などがありません。',
			hyphenAtEdge: 'ドメインに、ハイフンで始まるか終わる部分があります。',
			tooLong: (max) => `メールアドレスが${max}文字を超えています。`,
			localPartTooLong: (max) => `「@」の前の部分が${max}文字を超えています。`,
			domainPartTooLong: (max) => `ドメインに、${max}文字を超える部分があります。`
		},
		newPassword: {
			empty: 'パスワードを入力してください。',
			tooShort: (min) => `パスワードが短すぎます。${min}文字以上で入力してください。`,
			tooLong: (max) => `パスワードが長すぎます。${max}文字以内で入力してください。`,
			sameAsAddress: 'ご自身のメールアドレスは、パスワードに使用できません。',
			tooCommon:
				'よく使われるパスワードのため、使用できません。関連のない単語をいくつか組み合わせてみてください。'
		},
		password: {
			empty: 'パスワードを入力してください。',
			tooLong: (max) => `入力が長すぎます。パスワードは${max}文字以内です。`,
			notCurrent: '現在のパスワードと一致しません。'
		},
		limits: {
			wrongPasswords: 'パスワードの誤入力が上限に達しました。',
			passwordTries: '短時間でのパスワードの入力回数が上限に達しました。',
			mailToAddress:
				'このメールアドレスには、すでに何通かメールをお送りしています。届いている最新のメールをご利用ください。',
			justSent: 'メールをお送りしたばかりです。',
			mailByUser: '短時間にメールの送信が繰り返しリクエストされています。',
			resetMail:
				'このメールアドレスには、すでに何通かメールをお送りしています。届いている最新のメールをご利用ください。1通も届かず、メールアドレスに「+タグ」が付いている場合は、タグを外してお試しください。',
			mailToMailbox:
				'このメールアドレス、およびドットや「+タグ」だけが異なるメールアドレスに、すでに多数のメールをお送りしています。ご利用のメールサービスがこれらを区別しない場合は、ドットやタグを外したメールアドレスをお使いください。',
			mailByNetwork: 'ご利用のネットワークからのメール送信のリクエストが上限に達しました。',
			wrongCodes: 'コードの誤入力が上限に達しました。メールのリンクは引き続き使用できます。',
			wrongAppCodes: 'コードの誤入力が上限に達しました。リカバリーコードは引き続き使用できます。',
			wrongMailedCodes: 'コードの誤入力が上限に達しました。',
			wrongPasswordsByNetwork: 'ご利用のネットワークからのパスワードの誤入力が上限に達しました。',
			linkTries: 'このリンクの試行回数が上限に達しました。',
			passwordBurst: 'ご利用のネットワークから、パスワードの入力が一度に集中しています。',
			passwordChanges: '短時間にパスワードが繰り返し変更されています。'
		},
		tryAgainIn: (wait) => `${asDuration(wait)}後にもう一度お試しいただけます。`
	},
	problems: {
		defaultTitle: 'この操作はできません',
		notFound: {
			title: 'ページが見つかりません',
			message: 'メールのリンクを開いた場合は、リンクが途中で切れていないかご確認ください。'
		},
		broken: {
			title: 'エラーが発生しました',
			message: 'サイト側で問題が発生し、その内容を記録しました。もう一度お試しください。'
		},
		unavailable: {
			title: '現在ご利用いただけません',
			message:
				'サービスが混み合っているか、一時的な障害が発生しています。ログアウトはされていません。数秒後にこのページを再読み込みして、もう一度お試しください。'
		},
		formTooLarge: {
			title: '送信内容が大きすぎます',
			message:
				'フォームで送信できるのは16 KiBまでです。入力内容を短くして、もう一度送信してください。'
		},
		formDamaged: {
			title: 'フォームを読み取れません',
			message:
				'届いた内容が破損していたため、何も変更されていません。もう一度入力して送信してください。'
		},
		languageNotOffered: {
			message: 'このサイトは、その言語には対応していません。下の一覧からお選びください。'
		},
		cookiesNeeded: {
			title: 'Cookieが必要です',
			message:
				'フォームは受け付けましたが、ログイン状態を保つためのCookieがブラウザに保存されませんでした。このサイトのCookieを許可してから、先ほど入力したパスワードでログインしてください。'
		},
		unexpectedRequest: (reason) => `このページでは、そのリクエストを処理できません。（${reason}）`,
		signInFirst: '先に確認済みのメールアドレスでログインしてください。',
		steps: {
			home: 'トップページへ',
			reload: 'このページを開き直す',
			backToForm: 'フォームに戻る',
			signIn: 'ログイン'
		}
	},
	deadLink: {
		incomplete: {
			title: 'リンクが不完全です',
			cause:
				'メールソフトによってリンクが途中で切れた可能性があります。メールからリンク全体をコピーしてください。'
		},
		noLongerWorks: {
			title: 'このリンクは無効です',
			cause: 'すでに使用されたか、有効期限が切れたか、その後の操作によって無効になりました。'
		},
		refusedAddress: { title: 'このアドレスは使えません', step: '別のアドレスを使う' },
		advice: {
			reset: parts`新しいリンクをお送りできます。`,
			undo: parts`変更から3日以内であれば、以前のメールアドレスでパスワードの再設定をリクエストすると、新しいリンクが届きます。`,
			verified: (email) =>
				parts`${address(email)} でログインしています。このメールアドレスは確認済みです。`,
			unverified: (email) => parts`${address(email)} に新しいリンクをお送りできます。`,
			signedOut: parts`メールアドレスの確認がお済みでない場合は、ログインしてコードを入力するか、ログイン後に新しいリンクを受け取ってください。`
		},
		steps: {
			continue: '次へ',
			signIn: '使用済みの場合はログイン',
			newLink: '新しいリンクを送信',
			account: 'アドレス変更中の方はアカウントへ',
			enterCode: 'コードを入力',
			signUp: 'もう一度新規登録'
		}
	},

	mail: {
		layout: {
			linkLead: (label) => `${label}：`,
			codeLead: 'または、コードの入力画面で次のコードを入力してください。',
			codeAloneLead: 'コードの入力画面で次のコードを入力してください。',
			copyLinkLead: 'ボタンが使えない場合は、次のリンクをコピーしてください。'
		},
		verification: {
			signUp: {
				subject: (appName) => `【${appName}】メールアドレスの確認`,
				intro: (appName) => `以下のリンクを開いて、${appName}への登録を完了してください。`
			},
			change: {
				subject: (appName) => `【${appName}】新しいメールアドレスの確認`,
				intro: (appName) =>
					`${appName}のアカウントのメールアドレスをこのアドレスに変更するには、以下のリンクを開いてください。`
			},
			button: 'メールアドレスを確認',
			lifetime: (lifetime) => worksOnce('リンクとコード', lifetime),
			ifNotYou:
				'お心当たりがない場合は、このメールを破棄し、コードは誰にも教えないでください。このメールのリンクやコードを使わない限り、手続きが進むことはありません。'
		},
		alreadyRegistered: {
			subject: (appName) => `【${appName}】すでにアカウントをお持ちです`,
			signUpIntro:
				'このメールアドレスで新規登録のリクエストがありましたが、すでにアカウントをお持ちです。今回入力されたパスワードは設定されていません。',
			changeIntro:
				'別のアカウントのメールアドレスをこのアドレスに変更するリクエストがありましたが、このアドレスではすでにアカウントをお持ちです。どちらのアカウントも変更されていません。',
			button: 'ログイン',
			resetLink: 'パスワードを再設定',
			ifNotYou:
				'お心当たりがない場合は、このメールを破棄してください。アカウントは安全です。アカウントがあることは、誰にも伝えていません。'
		},
		passwordReset: {
			subject: (appName) => `【${appName}】パスワード再設定のご案内`,
			intro: (appName) => `以下のリンクを開いて、${appName}の新しいパスワードを設定してください。`,
			button: '新しいパスワードを設定',
			lifetime: (lifetime) => worksOnce('リンク', lifetime),
			ifNotYou: 'お心当たりがない場合は、このメールを破棄してください。パスワードは変更されません。'
		},
		firstPassword: {
			subject: (appName) => `【${appName}】パスワード設定のご案内`,
			intro: (appName) =>
				`${appName}のアカウントには、まだパスワードがありません。以下のリンクを開いて設定してください。`,
			button: 'パスワードを設定',
			lifetime: (lifetime) => worksOnce('リンク', lifetime),
			ifNotYou: 'お心当たりがない場合は、このメールを破棄してください。アカウントは変更されません。'
		},
		noAccount: {
			subject: (appName) => `【${appName}】アカウントがまだありません：登録を完了してください`,
			intro:
				'パスワード再設定のリクエストがありましたが、このメールアドレスには、まだアカウントがありません。以下のリンクを開いてパスワードを設定すると、登録が完了します。すでにアカウントをお持ちの場合は、別のメールアドレスで登録されています。',
			button: '登録を完了する',
			lifetime: (lifetime) => worksOnce('リンク', lifetime),
			ifNotYou:
				'お心当たりがない場合は、このメールを破棄してください。このメールのリンクを使わない限り、アカウントが作成されることはありません。'
		},
		invitation: {
			subject: (appName) => `【${appName}】ご招待のお知らせ`,
			intro: (appName) =>
				`${appName}をご利用いただくには、このメールを受け取ったメールアドレスで新規登録してください。この招待は、他のメールアドレスでは使用できません。`,
			button: '新規登録',
			lifetime: (expiresAt) =>
				`${asDate(expiresAt)}までに、新規登録とメールアドレスの確認を済ませてください。`,
			ifNotYou:
				'登録をご希望でない場合は、このメールを破棄してください。アカウントは作成されていません。'
		},
		notInvited: {
			subject: (appName) => `【${appName}】このメールアドレスは招待されていません`,
			signUpIntro: 'このメールアドレスで新規登録のリクエストがありました。',
			changeIntro: 'アカウントのメールアドレスをこのアドレスに変更するリクエストがありました。',
			resetIntro:
				'パスワード再設定のリクエストがありましたが、このメールアドレスにはアカウントがありません。',
			advice: (appName) =>
				`別のメールアドレスをお使いいただくか、${appName}の管理者に招待をご依頼ください。`,
			button: '別のアドレスを使う',
			ifNotYou:
				'お心当たりがない場合は、このメールを破棄してください。アカウントの作成や変更は行われていません。'
		},
		passwordChanged: {
			subject: (appName) => `【${appName}】パスワードが変更されました`,
			intro: (changedAt) =>
				`${asDate(changedAt)}にパスワードが変更され、他の端末はログアウトされました。ご自身による操作であれば、対応は不要です。`,
			button: 'パスワードを再設定',
			ifNotYou:
				'お心当たりがない場合は、すぐにパスワードを再設定してください。再設定すると、他の端末はすべてログアウトされます。'
		},
		passwordSet: {
			subject: (appName) => `【${appName}】パスワードが設定されました`,
			intro: (setAt) =>
				`${asDate(setAt)}にパスワードが設定され、他の端末はログアウトされました。ご自身による操作であれば、対応は不要です。`
		},
		addressChanged: {
			subject: (appName) => `【${appName}】メールアドレスが変更されました`,
			intro: (appName) =>
				`${appName}のアカウントのメールアドレスが、このアドレスから別のアドレスに変更されました。ご自身の意図した変更であれば、新しいメールアドレスでログインしてください。以下のリンクから、このアドレスに戻すことができます。`,
			button: '変更を元に戻す',
			lifetime: (lifetime, expiresAt) =>
				`リンクは最長${asPeriod(lifetime)}（${asDate(expiresAt)}まで）有効で、1回のみ使用できます。`,
			ifNotYou:
				'お心当たりがない場合は、すぐに変更を元に戻してください。その際に新しいパスワードを設定していただき、他の端末はすべてログアウトされます。'
		},
		addressChangedLongAgo: {
			subject: (appName) => `【${appName}】数日前にメールアドレスが変更されました`,
			intro: (appName, changedAt) =>
				`${asDate(changedAt)}に、${appName}のアカウントのメールアドレスが、このアドレスから別のアドレスに変更されました。このメールをもっと早くお送りすることができず、変更を元に戻せる期間はすでに過ぎています。ご自身の意図した変更であれば、変更後のメールアドレスでログインしてください。`,
			button: 'ログイン',
			ifNotYou: (appName) =>
				`お心当たりがない場合は、すぐに${appName}にお問い合わせください。また、同じパスワードを使っている他のすべてのサービスで、パスワードを変更してください。`
		},
		movedBack: {
			subject: (appName) => `【${appName}】メールアドレスが元に戻されました`,
			intro:
				'アカウントのメールアドレスが、このアドレスから以前のアドレスに戻されました。ご自身の意図した変更であれば、以前のメールアドレスでログインしてください。',
			button: 'ログイン',
			ifNotYou: (appName) =>
				`お心当たりがない場合、第三者が以前のメールアドレス宛てのメールを読める状態です。そのメールアカウントの安全を確保してから、以前のメールアドレスでパスワードを再設定するか、${appName}にお問い合わせください。`
		},
		factorCode: {
			subject: (appName) => `【${appName}】認証アプリを追加するためのコード`,
			intro: (appName) => `${appName}のアカウントで、認証アプリの設定手続きが行われています。`,
			lifetime: (lifetime) => worksOnce('コード', lifetime),
			ifNotYou:
				'お心当たりがない場合、第三者にパスワードを知られています。コードは誰にも教えず、すぐにパスワードを再設定してください。'
		},
		factorNotices: {
			button: 'アカウントページを開く',
			kinds: {
				'factor-added': {
					subject: (appName) => `【${appName}】認証アプリが追加されました`,
					intro: (at) =>
						`${asDate(at)}に認証アプリが追加され、他の端末はログアウトされました。今後のログインには、アプリのコードまたはリカバリーコードが必要です。`,
					ifNotYou: (appName) =>
						`お心当たりがない場合、第三者がこのメールアドレス宛てのメールを読める状態です。メールアカウントの安全を確保し、すぐに${appName}にお問い合わせください。`
				},
				'factor-removed': {
					subject: (appName) => `【${appName}】認証アプリが解除されました`,
					intro: (at) =>
						`${asDate(at)}に認証アプリが解除され、他の端末はログアウトされました。今後のログインに、アプリのコードは必要ありません。`,
					ifNotYou: (appName) =>
						`お心当たりがない場合は、すぐに${appName}のパスワードを再設定し、認証アプリを設定し直してください。`
				},
				'factor-restored': {
					subject: (appName) => `【${appName}】以前の認証アプリが復元されました`,
					intro: (at) =>
						`${asDate(at)}にメールアドレスの変更が元に戻され、変更前の認証アプリが復元されました。変更後に追加された認証アプリは使えなくなりました。`,
					ifNotYou: (appName) => `お心当たりがない場合は、すぐに${appName}にお問い合わせください。`
				},
				'operator-removed-factor': {
					subject: (appName) => `【${appName}】管理者が認証アプリを解除しました`,
					intro: (at) =>
						`${asDate(at)}に管理者が認証アプリを解除し、すべての端末をログアウトさせました。今後、アプリのコードの入力は求められません。ご自身で依頼された場合は、あらためて認証アプリを設定できます。`,
					ifNotYou: (appName) =>
						`お心当たりがない場合は、すぐにパスワードを再設定し、${appName}にお問い合わせください。`
				},
				'recovery-codes-renewed': {
					subject: (appName) => `【${appName}】リカバリーコードが再発行されました`,
					intro: (at) =>
						`${asDate(at)}にリカバリーコードが再発行されました。以前のリカバリーコードは使えなくなりました。`,
					ifNotYou: (appName) =>
						`お心当たりがない場合は、すぐに${appName}のパスワードを再設定してください。その後、認証アプリを解除して設定し直してください。`
				},
				'factor-guessed': {
					subject: (appName) => `【${appName}】誤ったコードが入力されました`,
					intro: (at) =>
						`${asDate(at)}に認証アプリのコードの誤入力が複数回あったため、以降の試行に待ち時間を設けています。入力されたコードは、いずれも受け付けていません。リカバリーコードは引き続き使用できます。`,
					ifNotYou: (appName) =>
						`お心当たりがない場合、第三者が${appName}のパスワードを知っているか、お送りしたメールのリンクを入手しています。パスワードを変更し、メールアカウントの安全を確保してください。`
				}
			}
		},
		accountDisabled: {
			subject: (appName) => `【${appName}】アカウントは利用停止中です`,
			intro: (appName) =>
				`${appName}でこのメールアドレスを使おうとする操作がありましたが、このアカウントは利用停止中です。ログインやパスワードの再設定は誰にもできず、このメールアドレスでもう一度新規登録することもできません。理由の確認や利用の再開をご希望の場合は、${appName}にお問い合わせください。`,
			button: (appName) => `${appName}を開く`,
			ifNotYou:
				'お心当たりがない場合は、このメールを破棄してください。操作した人には、アカウントについて何も伝えていません。'
		},
		movedAndDisabled: {
			subject: (appName) => `【${appName}】メールアドレスが変更され、アカウントは利用停止中です`,
			intro: (appName) =>
				`${appName}のアカウントのメールアドレスが、このアドレスから別のアドレスに変更されました。このアカウントは現在利用停止中のため、誰もログインできません。変更後のメールアドレスのまま利用が再開された場合は、このアドレスに戻すためのリンクをお送りします。`,
			button: (appName) => `${appName}を開く`,
			ifNotYou: (appName) =>
				`お心当たりがない場合は、すぐに${appName}にお問い合わせください。また、同じパスワードを使っている他のすべてのサービスで、パスワードを変更してください。`
		},
		accountDeleted: {
			subject: (appName) => `【${appName}】アカウントが削除されました`,
			intro: (deletedAt) =>
				`${asDate(deletedAt)}にアカウントが削除されました。いつでもまたご登録いただけます。`,
			button: 'もう一度新規登録',
			ifNotYou:
				'お心当たりがない場合、第三者にパスワードを知られている可能性があります。同じパスワードを使っている他のすべてのサービスで、パスワードを変更してください。'
		}
	}
};
