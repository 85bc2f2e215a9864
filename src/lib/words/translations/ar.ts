// Modern Standard Arabic. The reader is addressed in the generic singular, as on major services.
// Each mail subject and paragraph starts with an Arabic word: that sets a text mail's direction.
import type { Words } from '../english';
import { address, code, link, parts, plain, strong, strongAddress } from '../parts';
import type { Device, Duration } from '../values';
import { formatsFor } from './formats';

const { asDate, asChoice, plural } = formatsFor('ar');

/** Isolates Latin text, so that the Arabic around it can't reorder it or its punctuation. */
function ltr(text: string): string {
	return `\u2066${text}\u2069`;
}

/**
 * A name such as "Acme Inc." or "7 Seas" would be reordered, so it is isolated in its own direction.
 * Others are left bare, as is every mail subject: some mail programs draw the marks as boxes.
 */
function asName(appName: string): string {
	return /^\P{L}|\P{L}$/u.test(appName) ? `\u2068${appName}\u2069` : appName;
}

/** A counted noun. `many` follows 11 to 99, and `other` follows 0 and the round hundreds. */
type Noun = Record<'one' | 'two' | 'few' | 'many' | 'other', string>;

// In the genitive, so a count must follow a preposition or a word such as بعد, قبل or لمدة.
const NOUNS: Record<Duration['unit'] | 'character', Noun> = {
	second: { one: 'ثانية واحدة', two: 'ثانيتين', few: 'ثوانٍ', many: 'ثانية', other: 'ثانية' },
	minute: { one: 'دقيقة واحدة', two: 'دقيقتين', few: 'دقائق', many: 'دقيقة', other: 'دقيقة' },
	hour: { one: 'ساعة واحدة', two: 'ساعتين', few: 'ساعات', many: 'ساعة', other: 'ساعة' },
	day: { one: 'يوم واحد', two: 'يومين', few: 'أيام', many: 'يومًا', other: 'يوم' },
	character: { one: 'حرف واحد', two: 'حرفين', few: 'أحرف', many: 'حرفًا', other: 'حرف' }
};

function counted(count: number, { one, two, few, many, other }: Noun): string {
	return plural(count, {
		zero: `${count} ${other}`,
		one,
		two,
		few: `${count} ${few}`,
		many: `${count} ${many}`,
		other: `${count} ${other}`
	});
}

function asDuration({ amount, unit }: Duration): string {
	return counted(amount, NOUNS[unit]);
}

function asCharacters(count: number): string {
	return counted(count, NOUNS.character);
}

function asDevice({ browser, system }: Device): string {
	const name = browser ? ltr(browser) : 'متصفح غير معروف';
	return system ? `${name} على ${ltr(system)}` : name;
}

function asDomains(domains: string[]): string {
	return asChoice(domains.map(ltr));
}

function linkLifetime(lifetime: Duration): string {
	return `الرابط صالح لمدة ${asDuration(lifetime)}، ويُستخدم مرة واحدة.`;
}

export const arabic: Words = {
	language: 'ar',
	languageName: 'العربية',
	direction: 'rtl',

	welcome: {
		title: 'مرحبًا بك',
		accountDeleted: 'تم حذف حسابك.',
		intro: (appName) =>
			`أنشئ حسابك في ${asName(appName)} بعنوان بريد إلكتروني وكلمة مرور، أو سجّل الدخول.`,
		signUp: 'إنشاء حساب',
		signIn: 'تسجيل الدخول'
	},
	home: {
		title: 'تم تسجيل دخولك',
		intro: (email) => parts`سجّلت الدخول بالعنوان ${strongAddress(email)}، وهو عنوان مؤكَّد.`,
		manageAccount: 'إدارة حسابك'
	},
	signUp: {
		title: 'إنشاء حساب',
		intro: 'سنرسل إليك رابطًا للتأكد من أن العنوان يخصّك.',
		submit: 'إنشاء حساب',
		haveAccount: (href) => parts`لديك حساب بالفعل؟ ${link('سجّل الدخول', href)}`
	},
	verification: {
		title: 'تفقّد بريدك',
		intro: (email) =>
			parts`افتح الرابط الوارد في رسالتنا إلى ${strongAddress(email)}، أو أدخل هنا الرمز الوارد فيها.`,
		typo: {
			didYouMean: (email) => parts`هل تقصد ${strongAddress(email)}؟`,
			accept: 'نعم، استخدام هذا العنوان',
			correct: 'تصحيح العنوان',
			domainWithoutMail: (domain) =>
				parts`يبدو أن النطاق ${strongAddress(domain)} لا يستقبل البريد، لذا يُستبعد أن تصل رسالتنا. راجع كتابة العنوان وصحّحه أدناه.`,
			impossibleEnding: (ending) =>
				parts`لا يوجد عنوان ينتهي باللاحقة ${strongAddress(`.${ending}`)}، لذا لا يمكن أن تصل رسالتنا. راجع كتابة العنوان وصحّحه أدناه.`
		},
		delivery: {
			sending: (href) => parts`جارٍ إرسال رسالتك. ${link('تحديث الحالة', href)}`,
			justSent: (href) =>
				parts`سُلّمت رسالتك إلى خادم البريد قبل أقل من دقيقة. ${link('تحديث الحالة', href)}`,
			sent: (ago, href) =>
				parts`سُلّمت رسالتك إلى خادم البريد قبل ${plain(asDuration(ago))}. ${link('تحديث الحالة', href)}`,
			delayed: (href) =>
				parts`تأخرت رسالتك، ونعيد محاولة إرسالها. لا حاجة إلى طلبها مجددًا. ${link('تحديث الحالة', href)}`,
			refused: 'رفض خادم البريد هذا العنوان. راجع كتابته وصحّحه أدناه.',
			bounced: 'ارتدّت رسالتنا لأن هذا العنوان غير موجود. راجع كتابته وصحّحه أدناه.',
			expired: 'انتهت صلاحية رسالتنا الأخيرة. اطلب رسالة جديدة أدناه.',
			failed: 'تعذّر إرسال رسالتك. اطلب رسالة جديدة أو صحّح العنوان.'
		},
		code: {
			label: 'الرمز المكوّن من 8 أرقام',
			submit: 'تأكيد',
			wrong: 'لم يُقبل هذا الرمز. راجع الرمز المكوّن من 8 أرقام في أحدث رسالة، أو اطلب رسالة جديدة.'
		},
		resend: {
			title: 'لم تصلك الرسالة؟',
			lookInSpam: 'ابحث في مجلد الرسائل غير المرغوب فيها.',
			allowedIn: (wait) => `يمكنك طلب رسالة أخرى بعد ${asDuration(wait)}.`,
			allowedNow: 'يمكنك طلب رسالة أخرى الآن.',
			submit: 'إعادة الإرسال'
		},
		correctAddress: {
			title: 'العنوان غير صحيح؟',
			label: 'عنوانك الصحيح',
			submit: 'الإرسال إلى هذا العنوان',
			unchanged: 'هذا هو العنوان الذي راسلناه. غيّره أو اطلب رسالة جديدة.',
			alreadyVerified: 'يمكنك تغيير العنوان المؤكَّد من صفحة حسابك.'
		},
		haveAccount: (signInHref, resetHref) =>
			parts`لديك حساب بالفعل؟ ${link('سجّل الدخول', signInHref)} أو ${link('أعد تعيين كلمة المرور', resetHref)}.`,
		wrongNewAddress: (href) => parts`العنوان غير صحيح؟ ${link('صحّحه أو ألغِ التغيير', href)}`
	},
	confirmSignUp: {
		title: 'إكمال إنشاء الحساب',
		intro: (email) =>
			parts`لتأكيد العنوان ${strongAddress(email)} في هذا المتصفح، أدخل كلمة المرور التي اخترتها عند إنشاء الحساب. هل نسيتها؟ أدخل كلمة مرور جديدة، وسنطلب منك تكرارها.`,
		submit: 'التأكيد وتسجيل الدخول',
		otherPassword: 'هذه ليست كلمة المرور المستخدمة عند إنشاء الحساب.',
		typeAgain: 'حاول مجددًا، أو اكتب الكلمة نفسها مرة أخرى لتصبح كلمة مرورك الجديدة.',
		ifNotYou: 'إذا لم تطلب إنشاء حساب، فأغلق هذه الصفحة. لم يتغير شيء.'
	},
	signIn: {
		title: 'تسجيل الدخول',
		submit: 'تسجيل الدخول',
		noMatch: 'عنوان البريد الإلكتروني وكلمة المرور لا يطابقان معًا أي حساب.',
		resetAdvice: (href) => parts`أو ${link('أعد تعيين كلمة المرور', href)} لتدخل فورًا.`,
		forgotten: (href) => parts`نسيت كلمة المرور؟ ${link('أعد تعيينها', href)}`,
		newHere: (href) => parts`ليس لديك حساب؟ ${link('أنشئ حسابًا', href)}`
	},
	signInByLink: {
		offer: {
			signIn: (href) => parts`ليست لديك كلمة مرور؟ ${link('سجّل الدخول عبر رابط', href)}`,
			signUp: (href) =>
				parts`هل تفضّل الاستغناء عن كلمة المرور؟ ${link('أنشئ حسابًا عبر رابط', href)}`
		},
		ask: {
			title: 'تسجيل الدخول عبر رابط',
			intro: 'سنرسل إليك رابطًا ورمزًا. وإذا لم يكن لديك حساب، فسيُنشأ لك حساب عند استخدامهما.',
			submit: 'إرسال الرابط'
		},
		havePassword: (href) => parts`لديك كلمة مرور؟ ${link('سجّل الدخول بها', href)}`,
		resetAdvice: (href) =>
			parts`ليس لديك رابط صالح؟ ${link('عيّن كلمة مرور عبر البريد', href)}، فذلك يسجّل دخولك أيضًا.`,
		confirm: {
			title: 'أدخل الرمز',
			intro: (email) =>
				parts`لتسجيل الدخول بالعنوان ${strongAddress(email)} في هذا المتصفح، أدخل الرمز الوارد في الرسالة التي تتضمن هذا الرابط.`,
			ifNotYou: 'إذا لم تطلب ذلك، فأغلق الصفحة. لم يتغير شيء.'
		},
		code: {
			label: 'الرمز المكوّن من 12 رقمًا',
			submit: 'تسجيل الدخول',
			wrong: 'لم يُقبل هذا الرمز. راجع الرمز المكوّن من 12 رقمًا في الرسالة.',
			wrongOrOld:
				'لم يُقبل هذا الرمز. راجع الرمز المكوّن من 12 رقمًا في أحدث رسالة، أو اطلب رسالة جديدة.'
		},
		deadLink: parts`يمكننا أن نرسل إليك رابطًا جديدًا.`,
		cookiesNeeded: {
			message:
				'استلمنا النموذج، لكن متصفحك لم يحتفظ بملف تعريف الارتباط الذي يحفظ تسجيل دخولك. اسمح بملفات تعريف الارتباط لهذا الموقع، ثم سجّل الدخول مجددًا.'
		},
		mail: {
			subject: (appName) => `تسجيل الدخول إلى ${appName}`,
			intro: (appName) => `افتح هذا الرابط لتسجيل الدخول إلى ${asName(appName)}.`,
			newcomerIntro: (appName) =>
				`لا يوجد حتى الآن حساب بهذا العنوان في ${asName(appName)}. افتح هذا الرابط لإنشاء حساب وتسجيل الدخول.`,
			unverifiedIntro: (appName) =>
				`افتح هذا الرابط لتأكيد هذا العنوان وتسجيل الدخول إلى ${asName(appName)}. إذا كانت للحساب كلمة مرور فستتوقف عن العمل، ويمكنك تعيين كلمة مرور جديدة من صفحة حسابك.`,
			button: 'تسجيل الدخول',
			lifetime: (lifetime) =>
				`الرابط والرمز صالحان لمدة ${asDuration(lifetime)}، ويُستخدمان مرة واحدة. إذا فتحت الرابط في متصفح آخر، فسيُطلب منك الرمز.`,
			ifNotYou:
				'إذا لم تطلب ذلك، فتجاهل هذه الرسالة ولا تشارك الرابط ولا الرمز مع أحد. لا يمكن لأحد تسجيل الدخول من دونهما.'
		}
	},
	signOut: {
		title: 'هل تريد تسجيل الخروج؟',
		intro: (email) => parts`سجّلت الدخول بالعنوان ${strongAddress(email)}.`,
		submit: 'تسجيل الخروج'
	},
	passwordReset: {
		ask: {
			title: 'إعادة تعيين كلمة المرور',
			intro: 'سنرسل إليك رابطًا لاختيار كلمة مرور جديدة، أو لإكمال إنشاء الحساب.',
			submit: 'إرسال الرابط',
			remembered: (href) => parts`تذكّرت كلمة المرور؟ ${link('سجّل الدخول', href)}`
		},
		sent: {
			title: 'تفقّد بريدك',
			intro: 'نرسل الآن رسالة إلى العنوان الذي أدخلته، وستجد فيها الخطوة التالية.',
			nothingCame: (href) =>
				parts`لم يصلك شيء بعد بضع دقائق؟ ابحث في مجلد الرسائل غير المرغوب فيها، أو راجع كتابة العنوان ثم ${link('حاول مجددًا', href)}. إذا كان في العنوان وسم مثل ${plain(ltr('+tag'))} ولم يُنشأ به حساب بعد، فجرّبه من دون الوسم.`
		},
		choose: {
			title: 'اختر كلمة مرور جديدة',
			intro: (email) =>
				parts`هذا الإجراء يخصّ الحساب ${strongAddress(email)}. سيتم تسجيل الخروج من جميع الأجهزة الأخرى.`,
			submit: 'الحفظ وتسجيل الدخول',
			ifNotYou: 'إذا لم تطلب ذلك، فأغلق الصفحة. ستبقى كلمة مرورك كما هي.'
		},
		chooseFirst: {
			title: 'اختر كلمة مرور',
			intro: (email) =>
				parts`ليست للحساب ${strongAddress(email)} كلمة مرور بعد. عند تعيينها سيتم تسجيل الخروج من جميع الأجهزة الأخرى.`,
			submit: 'الحفظ وتسجيل الدخول',
			ifNotYou: 'إذا لم تطلب ذلك، فأغلق الصفحة. سيبقى حسابك كما هو.'
		},
		finishSignUp: {
			title: 'إكمال إنشاء الحساب',
			intro: (email) =>
				parts`لا يوجد حتى الآن حساب بالعنوان ${strongAddress(email)}. اختر كلمة مرور لإنشاء حساب.`,
			submit: 'الحفظ وتسجيل الدخول',
			ifNotYou: 'إذا لم تطلب ذلك، فأغلق الصفحة. لن يُنشأ أي حساب.'
		}
	},
	account: {
		title: 'حسابك',
		intro: (email) => parts`عنوان بريدك هو ${strongAddress(email)}.`,
		bounced:
			'ارتدّت رسالتنا الأخيرة إليك لأن هذا العنوان لم يعد موجودًا. غيّره أدناه، وإلا فلن تتمكن من إعادة تعيين كلمة المرور.',
		done: {
			cancelEmail: 'تم إلغاء تغيير العنوان.',
			password: 'تم تغيير كلمة المرور وتسجيل الخروج من أجهزتك الأخرى.',
			factorAdded: 'تم تفعيل تطبيق المصادقة وتسجيل الخروج من أجهزتك الأخرى.',
			factorRemoved: 'تمت إزالة تطبيق المصادقة وتسجيل الخروج من أجهزتك الأخرى.',
			revoke: 'تم تسجيل الخروج من ذلك الجهاز.',
			revokeOthers: 'تم تسجيل الخروج من أجهزتك الأخرى.'
		},
		changeEmail: {
			title: 'تغيير عنوان بريدك',
			label: 'عنوان البريد الإلكتروني الجديد',
			submit: 'إرسال رابط إلى العنوان الجديد',
			unchanged: 'هذا هو عنوانك الحالي.',
			pending: (email, href) =>
				parts`سيتغير عنوانك إلى ${strongAddress(email)} عندما تفتح الرابط الذي أرسلناه إليه. ${link('أدخل الرمز أو أعد الإرسال', href)}`,
			cancel: 'إلغاء التغيير'
		},
		changePassword: {
			title: 'تغيير كلمة المرور',
			submit: 'تغيير كلمة المرور',
			unchanged: 'هذه هي كلمة مرورك الحالية. اختر كلمة مرور مختلفة.',
			resetAdvice: (href) => parts`أو ${link('أعد تعيين كلمة المرور عبر البريد', href)} الآن.`,
			forgotten: (href) => parts`نسيت كلمة المرور الحالية؟ ${link('أعد تعيينها', href)}`
		},
		setPassword: {
			title: 'تعيين كلمة مرور',
			intro: 'ليست لحسابك كلمة مرور. ستحتاج إليها لتغيير عنوانك أو حذف حسابك.',
			submit: 'إرسال رابط إلى بريدي',
			first: 'يتطلب هذا الإجراء كلمة مرور، وليست لحسابك كلمة مرور بعد. عيّنها أولًا.',
			bounced:
				'ارتدّت رسالتنا الأخيرة إليك لأن هذا العنوان لم يعد موجودًا. اطلب من مسؤول الموقع تغييره، وإلا فلن تتمكن من تسجيل الدخول مجددًا.'
		},
		delete: {
			title: 'حذف حسابك',
			warning: 'سيؤدي هذا إلى حذف حسابك وكل ما في هذه الصفحة. لا يمكن التراجع عن ذلك.',
			submit: 'حذف حسابي',
			notYet: (allowedAt) =>
				`تغيّر عنوانك مؤخرًا، ولا يزال التراجع عن ذلك ممكنًا من العنوان القديم. يمكنك حذف الحساب بعد ${asDate(allowedAt)}.`
		},
		devices: {
			title: 'الأجهزة المسجَّل الدخول منها',
			name: asDevice,
			current: 'هذا الجهاز',
			since: (signedInAt) => `منذ ${asDate(signedInAt)}`,
			signOut: 'تسجيل الخروج',
			signOutLabel: (device, signedInAt) =>
				`تسجيل الخروج من ${asDevice(device)}، المسجَّل الدخول منه منذ ${asDate(signedInAt)}`,
			signOutOthers: 'تسجيل الخروج من بقية الأجهزة'
		},
		activity: {
			title: 'أحدث أنشطة الأمان',
			empty: 'لا يوجد نشاط خلال آخر 90 يومًا.',
			when: (at, device) => (device ? `${asDate(at)} · ${asDevice(device)}` : asDate(at)),
			kinds: {
				'signed-in': () => parts`تم تسجيل الدخول`,
				verified: (email) => parts`تم تأكيد العنوان ${address(email)}`,
				'password-changed': () => parts`تم تغيير كلمة المرور`,
				'password-reset': () => parts`تمت إعادة تعيين كلمة المرور`,
				'password-set': () => parts`تم تعيين كلمة مرور`,
				'change-requested': (email) => parts`تم طلب تغيير العنوان إلى ${address(email)}`,
				'address-changed': (email) => parts`تم تغيير العنوان إلى ${address(email)}`,
				'change-undone': () => parts`تم التراجع عن تغيير العنوان، وتم تغيير كلمة المرور`,
				'factor-added': () => parts`تمت إضافة تطبيق مصادقة`,
				'factor-removed': () => parts`تمت إزالة تطبيق المصادقة`,
				'factor-restored': () => parts`تمت استعادة تطبيق المصادقة السابق`,
				'recovery-code-used': () => parts`تم استخدام رمز استرداد`,
				'recovery-codes-renewed': () => parts`تم إنشاء رموز استرداد جديدة`,
				'operator-removed-factor': () => parts`أزال مسؤول الموقع تطبيق المصادقة`,
				'operator-verified': (email) => parts`أكّد مسؤول الموقع العنوان ${address(email)}`,
				'operator-signed-out': () => parts`سجّل مسؤول الموقع الخروج من جميع الأجهزة`,
				'operator-set-address': (email) =>
					parts`غيّر مسؤول الموقع العنوان إلى ${address(email)} وأزال كلمة المرور`,
				'operator-disabled': () => parts`عطّل مسؤول الموقع الحساب`,
				'operator-enabled': () => parts`فعّل مسؤول الموقع الحساب`,
				'operator-deleted': (userId) => parts`حذف مسؤول الموقع الحساب ${plain(ltr(userId))}`
			}
		}
	},
	confirmEmailChange: {
		title: 'تأكيد عنوانك الجديد',
		intro: (email) =>
			parts`لنقل حسابك إلى ${strongAddress(email)}، أدخل كلمة المرور الحالية للحساب.`,
		submit: 'استخدام هذا العنوان',
		forgotten: (href) =>
			parts`نسيت كلمة المرور؟ ${link('أعد تعيينها باستخدام عنوانك القديم', href)}، ثم اطلب هذا التغيير مجددًا.`,
		ifNotYou: 'إذا لم تطلب ذلك، فأغلق الصفحة.'
	},
	undoEmailChange: {
		title: 'التراجع عن تغيير العنوان',
		intro: (email) =>
			parts`سيؤدي هذا إلى إعادة حسابك إلى ${strongAddress(email)} وتسجيل خروج أي شخص آخر. من أجرى التغيير كان يعرف كلمة مرورك، لذا اختر كلمة مرور لم تستخدمها هنا من قبل.`,
		submit: 'استعادة حسابي',
		knownPassword: 'من غيّر العنوان يعرف كلمة المرور هذه. اختر كلمة مرور أخرى.',
		ifMeant: 'إذا كنت تقصد تغيير عنوانك، فأغلق هذه الصفحة. لم يتم التراجع عن أي شيء.'
	},
	secondFactor: {
		field: {
			label: 'الرمز من تطبيق المصادقة',
			hint: 'إذا لم يكن التطبيق في متناولك، فأدخل أحد رموز الاسترداد.',
			undoHint:
				'استخدم التطبيق الذي كان مرتبطًا بهذا الحساب عند تغيير عنوانه، أو أحد رموز الاسترداد الخاصة بذلك التطبيق.'
		},
		refusals: {
			empty: 'أدخل الرمز من تطبيق المصادقة.',
			notACode: 'يتكوّن رمز التطبيق من 6 أرقام، ويتكوّن رمز الاسترداد من 24 خانة من الأحرف والأرقام.',
			wrong: 'هذا ليس الرمز الذي يعرضه تطبيقك الآن. إذا تكرر ذلك، فتحقق من ضبط الوقت في جهازك.',
			used: 'سبق استخدام هذا الرمز. انتظر الرمز التالي.',
			wrongRecoveryCode: 'هذا ليس من رموز الاسترداد الخاصة بك، أو سبق استخدامه.',
			keyLost: 'يتعذّر علينا حاليًا التحقق من رموز تطبيقك بسبب خلل لدينا. أدخل أحد رموز الاسترداد.'
		},
		lostBoth: (appName) => `إذا فقدت التطبيق ورموز الاسترداد معًا، فتواصل مع ${asName(appName)}.`,
		secondStep: {
			title: 'أدخل الرمز',
			intro: (email) => parts`بقيت خطوة واحدة لتسجيل الدخول بالعنوان ${strongAddress(email)}.`,
			submit: 'تسجيل الدخول',
			resetAdvice: (href) =>
				parts`إذا لم تكن أنت من أدخل تلك الرموز، فقد وصل شخص آخر إلى هذه الخطوة. ${link('أعد تعيين كلمة المرور', href)} لتدخل الآن.`,
			startAgain: (href) => parts`هذا ليس حسابك؟ ${link('ابدأ من جديد', href)}`,
			ended: {
				title: 'يُرجى تسجيل الدخول مجددًا',
				message:
					'انتهت مهلة تسجيل الدخول هذا أو تم إلغاؤه. إذا كنت قد بدأته للتو، فتأكد من أن متصفحك يسمح بملفات تعريف الارتباط لهذا الموقع.'
			}
		},
		onAccountPage: {
			title: 'تطبيق المصادقة',
			off: (href) =>
				parts`حافظ على أمان حسابك حتى لو عرف أحد كلمة مرورك. ${link('إعداد تطبيق مصادقة', href)}`,
			on: (href) =>
				parts`${strong('مفعَّل.')} ${link('الحصول على رموز استرداد جديدة أو إزالة التطبيق', href)}`
		},
		backToAccount: 'العودة إلى حسابك',
		passwordFirst:
			'تحتاج إلى كلمة مرور قبل إضافة تطبيق مصادقة أو إزالته. سنرسل إلى بريدك رابطًا لتعيينها.',
		start: {
			title: 'إعداد تطبيق مصادقة',
			required: 'يشترط هذا الموقع تطبيق مصادقة لكل حساب. يُرجى إعداد تطبيق للمتابعة.',
			intro:
				'يعرض تطبيق المصادقة رمزًا جديدًا كل 30 ثانية. بعد إعداده سنطلب منك هذا الرمز عند تسجيل الدخول وقبل التغييرات المهمة.',
			submit: 'متابعة'
		},
		setUp: {
			scanTitle: '1. أضف حسابك إلى التطبيق',
			scan: 'امسح هذا الرمز ضوئيًا بتطبيق المصادقة.',
			qrCode: 'رمز QR لتطبيق المصادقة',
			otherWays: (href) =>
				parts`تعذّر مسحه؟ ${link('افتح التطبيق على هذا الجهاز', href)}، أو اكتب هذا المفتاح في التطبيق:`,
			saveTitle: '2. احفظ رموز الاسترداد',
			confirmTitle: '3. أدخل رمزين',
			mailed: (email) =>
				parts`أرسلنا رمزًا إلى ${strongAddress(email)}. أبقِ هذه الصفحة مفتوحة ريثما تحصل عليه.`,
			mailedCode: 'الرمز من الرسالة',
			submit: 'تفعيل',
			startAgain: (href) =>
				parts`لن يتغير شيء قبل التفعيل. لم تصلك الرسالة؟ احذف الإدخال من تطبيقك، ثم ${link('ابدأ من جديد', href)}.`,
			wrongMailedCode: 'هذا ليس الرمز الوارد في الرسالة. يتكوّن ذلك الرمز من 8 أرقام.',
			expired:
				'انتهت مهلة هذا الإعداد، ولم يتغير شيء. احذف الإدخال الخاص به من تطبيقك، ثم ابدأ من جديد.'
		},
		recoveryCodes: {
			title: 'رموز الاسترداد الجديدة',
			advice:
				'إذا فقدت التطبيق، فيمكنك استخدام كل رمز من هذه الرموز مرة واحدة بدلًا من رمز التطبيق. انسخها أو اطبعها، واحتفظ بها بعيدًا عن هذا الجهاز. لا يمكننا عرضها مرة أخرى.',
			replaced: 'لم تعد رموز الاسترداد السابقة صالحة.',
			done: 'حفظت الرموز'
		},
		manage: {
			title: 'تطبيق المصادقة الخاص بك',
			since: (addedAt) => `تم إعداده بتاريخ ${asDate(addedAt)}.`,
			codesLeft: (count) =>
				plural(count, {
					zero: 'لم يبقَ لديك أي رمز استرداد.',
					one: 'بقي لديك رمز استرداد واحد.',
					two: 'بقي لديك رمزا استرداد.',
					few: `بقيت لديك ${count} رموز استرداد.`,
					many: `بقي لديك ${count} رمزًا للاسترداد.`,
					other: `بقي لديك ${count} رمز استرداد.`
				}),
			renew: {
				title: 'الحصول على رموز استرداد جديدة',
				intro: 'ستتوقف رموزك الحالية عن العمل.',
				submit: 'الحصول على رموز جديدة'
			},
			remove: {
				title: 'إزالة التطبيق',
				intro:
					'سنتوقف عن طلب رمزه، وسنسجّل الخروج من أجهزتك الأخرى. للانتقال إلى هاتف جديد، أزل التطبيق ثم أعد إعداده.',
				submit: 'إزالة التطبيق'
			}
		},
		setUpFirst: 'يجب إعداد تطبيق مصادقة أولًا.'
	},

	shell: {
		title: (page, appName) => `${page} – ${asName(appName)}`,
		titleWithError: (title) => `خطأ: ${title}`,
		navigation: 'حسابك',
		account: 'الحساب',
		signOut: 'تسجيل الخروج',
		language: 'اللغة'
	},
	fields: {
		email: 'عنوان البريد الإلكتروني',
		password: 'كلمة المرور',
		currentPassword: 'كلمة المرور الحالية',
		newPassword: 'كلمة المرور الجديدة',
		passwordHint: (minLength) =>
			`يجب ألا تقل عن ${asCharacters(minLength)}، وألا تكون كلمة مرور شائعة ولا عنوان بريدك.`
	},
	notices: {
		signedOut: parts`${strong('تم تسجيل خروجك من هذا الجهاز.')} يحدث ذلك عند تأكيد عنوانك أو تعيين كلمة مرور على جهاز آخر، أو عند تسجيل خروج هذا الجهاز من هناك، أو بعد غياب طويل. سجّل الدخول للمتابعة، أو أنشئ حسابًا من جديد إذا كنت قد تركت عنوانك من دون تأكيد لمدة أسبوع.`,
		otherSession: (signedInAs, linkFor) =>
			parts`سجّلت الدخول بالعنوان ${strongAddress(signedInAs)}، لكن هذا الرابط يخصّ ${strongAddress(linkFor)}. إذا تابعت، فسينتقل هذا المتصفح إلى ذلك الحساب.`,
		finishByReset: (href) =>
			parts`ليس لديك رابط صالح؟ ${link('اطلب إعادة تعيين كلمة المرور', href)}، فالرسالة التي ستصلك تتيح لك أيضًا إكمال إنشاء الحساب.`,
		inboxOpen: (href) =>
			parts`لم يتم إعداد خادم بريد، لذا تبقى الرسائل على هذا الجهاز. ${link('افتح صندوق الوارد المدمج', href)}`,
		inboxClosed: parts`لم يتم إعداد خادم بريد، ولا يمكن فتح صندوق الوارد المدمج عبر خادم وكيل أو من جهاز آخر. على مسؤول الموقع ضبط ${code('SMTP_URL')} أو ${code('MAIL_URL')}.`
	},
	joining: {
		toJoin: ({ domains }) =>
			domains.length > 0
				? `للانضمام، تحتاج إلى عنوان ضمن النطاق ${asDomains(domains)}، أو إلى دعوة.`
				: 'للانضمام، تحتاج إلى دعوة وإلى العنوان الذي أُرسلت إليه.',
		toChange: ({ domains }) =>
			domains.length > 0
				? `يجب أن يكون العنوان الجديد ضمن النطاق ${asDomains(domains)}، أو أن تكون له دعوة. يمكنك أيضًا العودة إلى عنوان تركته خلال آخر 3 أيام.`
				: 'يحتاج العنوان الجديد إلى دعوة خاصة به. يمكنك أيضًا العودة إلى عنوان تركته خلال آخر 3 أيام.',
		notAllowed: ({ domains }) =>
			domains.length > 0
				? `لا تُقبل من دون دعوة إلا العناوين ضمن النطاق ${asDomains(domains)}. ليست لهذا العنوان دعوة، أو لم تعد دعوته صالحة.`
				: 'لا تُقبل إلا العناوين المدعوّة. ليست لهذا العنوان دعوة، أو لم تعد دعوته صالحة.',
		askThenRetry: 'اطلب دعوة من مسؤولي هذا الموقع، ثم حاول مجددًا.'
	},
	refusals: {
		address: {
			ipAddress: `يحتوي العنوان على عنوان IP بدلًا من نطاق مثل ${ltr('example.com')}.`,
			empty: 'أدخل عنوان بريدك الإلكتروني، فالحقل فارغ.',
			lineBreak: 'يحتوي العنوان على فاصل أسطر.',
			severalAddresses: 'هذا أكثر من عنوان. أدخل عنوانًا واحدًا فقط.',
			noAtSign: `لا يحتوي العنوان على علامة @. يجب أن يكون بالصيغة ${ltr('name@example.com')}.`,
			severalAtSigns: 'يحتوي العنوان على أكثر من علامة @ واحدة.',
			space: 'يحتوي العنوان على مسافة.',
			controlCharacter: 'يحتوي العنوان على حرف تحكّم مخفي. أعد كتابة العنوان.',
			comma: 'يحتوي العنوان على فاصلة. هل تقصد نقطة؟',
			quotationMark: 'يحتوي العنوان على علامة اقتباس.',
			bracket: 'يحتوي العنوان على قوس.',
			semicolon: 'يحتوي العنوان على فاصلة منقوطة.',
			colon: 'يحتوي العنوان على نقطتين رأسيتين.',
			backslash: 'يحتوي العنوان على شرطة مائلة عكسية.',
			twoDots: 'يحتوي العنوان على نقطتين متتاليتين.',
			nothingBeforeAtSign: 'لا يوجد شيء قبل علامة @ في العنوان.',
			nonAsciiLetter: `يحتوي العنوان قبل علامة @ على حرف من غير الأحرف ${ltr('a-z')}، ولا يمكننا الإرسال إلى عنوان كهذا.`,
			startsWithDot: 'يبدأ العنوان بنقطة.',
			dotBeforeAtSign: 'يحتوي العنوان على نقطة قبل علامة @ مباشرة.',
			encodedText: `يحتوي العنوان على نص مرمَّز (${ltr('=?…?=')}) قبل علامة @.`,
			noDomain: `ينقص العنوانَ نطاق بعد علامة @، مثل ${ltr('example.com')}.`,
			domainCharacters: 'يجب ألا يحتوي النطاق بعد علامة @ إلا على أحرف وأرقام وشرطات ونقاط.',
			dotAfterAtSign: 'يحتوي العنوان على نقطة بعد علامة @ مباشرة.',
			endsWithDot: 'ينتهي العنوان بنقطة.',
			noEnding: `لا ينتهي النطاق بلاحقة مثل «${ltr('.com')}».`,
			hyphenAtEdge: 'يبدأ أحد أجزاء النطاق بشرطة أو ينتهي بها.',
			tooLong: (max) => `يزيد طول العنوان على ${asCharacters(max)}.`,
			localPartTooLong: (max) => `يزيد طول الجزء الذي يسبق علامة @ على ${asCharacters(max)}.`,
			domainPartTooLong: (max) => `يزيد طول أحد أجزاء النطاق على ${asCharacters(max)}.`
		},
		newPassword: {
			empty: 'أدخل كلمة مرور.',
			tooShort: (min) => `كلمة المرور قصيرة جدًا. يجب ألا تقل عن ${asCharacters(min)}.`,
			tooLong: (max) => `كلمة المرور طويلة جدًا. يجب ألا تزيد على ${asCharacters(max)}.`,
			sameAsAddress: 'لا يمكن أن تكون كلمة المرور هي عنوان بريدك الإلكتروني.',
			tooCommon: 'كلمة المرور هذه شائعة جدًا. جرّب بضع كلمات لا صلة بينها.'
		},
		password: {
			empty: 'أدخل كلمة مرورك.',
			tooLong: (max) => `ما أدخلته طويل جدًا، فكلمة المرور لا تزيد على ${asCharacters(max)}.`,
			notCurrent: 'هذه ليست كلمة مرورك الحالية.'
		},
		limits: {
			wrongPasswords: 'أُدخلت كلمات مرور غير صحيحة مرات كثيرة جدًا.',
			passwordTries: 'أُرسلت كلمة مرور مرات كثيرة جدًا خلال وقت قصير.',
			mailToAddress: 'أرسلنا عدة رسائل إلى هذا العنوان. استخدم أحدثها في صندوق بريدك.',
			justSent: 'أرسلنا إليك رسالة للتو.',
			mailByUser: 'طلبت عدة رسائل خلال وقت قصير.',
			resetMail: `أرسلنا عدة رسائل إلى هذا العنوان. استخدم أحدثها في صندوق بريدك. إذا لم يصلك أي منها وكان في العنوان وسم مثل ${ltr('+tag')}، فجرّبه من دون الوسم.`,
			mailToMailbox: `أرسلنا رسائل كثيرة إلى هذا العنوان وإلى عناوين لا تختلف عنه إلا بالنقاط أو بوسم مثل ${ltr('+tag')}. إذا كان مزوّد بريدك يتجاهل النقاط والوسوم، فاستخدم العنوان من دونها.`,
			mailByNetwork: 'طُلبت رسائل كثيرة جدًا من شبكتك.',
			wrongCodes: 'أُدخلت رموز غير صحيحة مرات كثيرة جدًا. لا يزال الرابط الوارد في الرسالة صالحًا.',
			wrongAppCodes: 'أُدخلت رموز غير صحيحة مرات كثيرة جدًا. لا يزال بإمكانك استخدام رمز استرداد.',
			wrongMailedCodes: 'أُدخلت رموز غير صحيحة مرات كثيرة جدًا.',
			wrongPasswordsByNetwork: 'أُدخلت كلمات مرور غير صحيحة مرات كثيرة جدًا من شبكتك.',
			linkTries: 'تمت تجربة هذا الرابط مرات كثيرة جدًا.',
			passwordBurst: 'أُرسلت كلمات مرور كثيرة جدًا من شبكتك دفعة واحدة.',
			passwordChanges: 'تم تغيير كلمة المرور عدة مرات خلال وقت قصير.'
		},
		tryAgainIn: (wait) => `يمكنك المحاولة مجددًا بعد ${asDuration(wait)}.`
	},
	problems: {
		defaultTitle: 'لا يمكننا تنفيذ ذلك',
		notFound: {
			title: 'الصفحة غير موجودة',
			message: 'إذا فتحت رابطًا من رسالة، فتأكد من أنه كامل.'
		},
		broken: {
			title: 'حدث خطأ ما',
			message: 'الخلل من جانبنا، وقد تم تسجيله. يُرجى المحاولة مجددًا.'
		},
		unavailable: {
			title: 'لا يمكننا تنفيذ ذلك الآن',
			message:
				'الخدمة مشغولة أو متوقفة لوقت قصير. لم يتم تسجيل خروجك. أعد تحميل هذه الصفحة بعد بضع ثوانٍ للمحاولة مجددًا.'
		},
		formTooLarge: {
			title: 'البيانات أكبر من المسموح به',
			message: `الحد الأقصى لحجم النموذج هو ${ltr('16 KiB')}. اختصر ما أدخلته وأعد إرساله.`
		},
		formDamaged: {
			title: 'تعذّرت قراءة النموذج',
			message: 'وصل النموذج تالفًا، ولم يتغير شيء. املأه وأعد إرساله.'
		},
		languageNotOffered: { message: 'هذا الموقع غير متاح بتلك اللغة. اختر إحدى اللغات أدناه.' },
		cookiesNeeded: {
			title: 'ملفات تعريف الارتباط مطلوبة',
			message:
				'استلمنا النموذج، لكن متصفحك لم يحتفظ بملف تعريف الارتباط الذي يحفظ تسجيل دخولك. اسمح بملفات تعريف الارتباط لهذا الموقع، ثم سجّل الدخول بكلمة المرور التي أدخلتها للتو.'
		},
		unexpectedRequest: (reason) => `لا يمكن لهذه الصفحة معالجة هذا الطلب. (${ltr(reason)})`,
		signInFirst: 'سجّل الدخول أولًا بعنوان مؤكَّد.',
		steps: {
			home: 'الانتقال إلى الصفحة الرئيسية',
			reload: 'إعادة فتح هذه الصفحة',
			backToForm: 'العودة إلى النموذج',
			signIn: 'تسجيل الدخول'
		}
	},
	deadLink: {
		incomplete: {
			title: 'هذا الرابط غير مكتمل',
			cause: 'ربما اقتطع برنامج البريد جزءًا منه. انسخ الرابط كاملًا من الرسالة.'
		},
		noLongerWorks: {
			title: 'لم يعد هذا الرابط صالحًا',
			cause: 'سبق استخدامه، أو انتهت صلاحيته، أو ألغته خطوة لاحقة.'
		},
		refusedAddress: { title: 'لا يمكننا استخدام هذا العنوان', step: 'استخدام عنوان آخر' },
		advice: {
			reset: parts`يمكننا أن نرسل إليك رابطًا جديدًا.`,
			undo: parts`إذا طلبت إعادة تعيين كلمة المرور للعنوان القديم خلال 3 أيام من التغيير، فسنرسل رابطًا جديدًا.`,
			verified: (email) => parts`سجّلت الدخول بالعنوان ${address(email)}، وهو عنوان مؤكَّد.`,
			unverified: (email) => parts`يمكننا إرسال رابط جديد إلى ${address(email)}.`,
			signedOut: parts`إذا لم تؤكد عنوانك بعد، فسجّل الدخول لإدخال الرمز أو الحصول على رابط جديد.`
		},
		steps: {
			continue: 'متابعة',
			signIn: 'سبق أن استخدمته؟ سجّل الدخول',
			newLink: 'إرسال رابط جديد',
			account: 'تريد تغيير عنوانك؟ افتح حسابك',
			enterCode: 'إدخال الرمز',
			signUp: 'إنشاء حساب من جديد'
		}
	},

	mail: {
		layout: {
			linkLead: (label) => `${label}:`,
			codeLead: 'أو أدخل هذا الرمز في الصفحة التي تطلبه:',
			codeAloneLead: 'أدخل هذا الرمز في الصفحة التي تطلبه:',
			copyLinkLead: 'إذا لم يعمل الزر، فانسخ هذا الرابط:'
		},
		verification: {
			signUp: {
				subject: (appName) => `أكّد عنوان بريدك الإلكتروني في ${appName}`,
				intro: (appName) => `افتح هذا الرابط لإكمال إنشاء حسابك في ${asName(appName)}.`
			},
			change: {
				subject: (appName) => `أكّد عنوان بريدك الإلكتروني الجديد في ${appName}`,
				intro: (appName) => `افتح هذا الرابط لاعتماد هذا العنوان لحسابك في ${asName(appName)}.`
			},
			button: 'تأكيد عنواني',
			lifetime: (lifetime) =>
				`الرابط والرمز صالحان لمدة ${asDuration(lifetime)}، ويُستخدمان مرة واحدة.`,
			ifNotYou: 'إذا لم تطلب ذلك، فتجاهل هذه الرسالة ولا تشارك الرمز مع أحد. لن يحدث شيء من دونه.'
		},
		alreadyRegistered: {
			subject: (appName) => `لديك حساب بالفعل في ${appName}`,
			signUpIntro:
				'حاول شخص ما إنشاء حساب بهذا العنوان، ولكنك تملك حسابًا بالفعل. لم تُعتمد كلمة المرور التي اختيرت للتو.',
			changeIntro:
				'طلب شخص ما نقل حساب آخر إلى هذا العنوان، ولكنك تملك حسابًا هنا بالفعل. لم يتغير أي من الحسابين.',
			button: 'تسجيل الدخول',
			resetLink: 'إعادة تعيين كلمة المرور',
			ifNotYou: 'إذا لم تطلب ذلك، فتجاهل هذه الرسالة. حسابك آمن، ولم نخبر أحدًا بوجوده.'
		},
		passwordReset: {
			subject: (appName) => `إعادة تعيين كلمة مرورك في ${appName}`,
			intro: (appName) => `افتح هذا الرابط لاختيار كلمة مرور جديدة لحسابك في ${asName(appName)}.`,
			button: 'اختيار كلمة مرور جديدة',
			lifetime: linkLifetime,
			ifNotYou: 'إذا لم تطلب ذلك، فتجاهل هذه الرسالة. ستبقى كلمة مرورك كما هي.'
		},
		firstPassword: {
			subject: (appName) => `تعيين كلمة مرور لحسابك في ${appName}`,
			intro: (appName) =>
				`ليست لحسابك في ${asName(appName)} كلمة مرور بعد. افتح هذا الرابط لاختيارها.`,
			button: 'اختيار كلمة مرور',
			lifetime: linkLifetime,
			ifNotYou: 'إذا لم تطلب ذلك، فتجاهل هذه الرسالة. سيبقى حسابك كما هو.'
		},
		noAccount: {
			subject: (appName) => `لا يوجد حساب بعد: أكمل إنشاء حسابك في ${appName}`,
			intro:
				'طلب شخص ما إعادة تعيين كلمة مرور، لكن لا يوجد حتى الآن حساب بهذا العنوان. افتح هذا الرابط لاختيار كلمة مرور وإكمال إنشاء الحساب. إذا كان لديك حساب بالفعل، فهو مرتبط بعنوان آخر.',
			button: 'إكمال إنشاء الحساب',
			lifetime: linkLifetime,
			ifNotYou: 'إذا لم تطلب ذلك، فتجاهل هذه الرسالة. لن يُنشأ أي حساب من دونها.'
		},
		invitation: {
			subject: (appName) => `لديك دعوة للانضمام إلى ${appName}`,
			intro: (appName) =>
				`للانضمام إلى ${asName(appName)}، أنشئ حسابًا بالعنوان الذي أُرسلت إليه هذه الرسالة. لا تصلح الدعوة لأي عنوان آخر.`,
			button: 'إنشاء حساب',
			lifetime: (expiresAt) => `أنشئ حسابك وأكّد عنوانك قبل ${asDate(expiresAt)}.`,
			ifNotYou: 'إذا لم ترغب في الانضمام، فتجاهل هذه الرسالة. لم يُنشأ أي حساب.'
		},
		notInvited: {
			subject: (appName) => `هذا العنوان غير مدعوّ إلى ${appName}`,
			signUpIntro: 'حاول شخص ما إنشاء حساب بهذا العنوان.',
			changeIntro: 'طلب شخص ما نقل حساب إلى هذا العنوان.',
			resetIntro: 'طلب شخص ما إعادة تعيين كلمة مرور، لكن لا يوجد حساب بهذا العنوان.',
			advice: (appName) => `استخدم عنوانًا آخر، أو اطلب دعوة من مسؤولي ${asName(appName)}.`,
			button: 'استخدام عنوان آخر',
			ifNotYou: 'إذا لم تطلب ذلك، فتجاهل هذه الرسالة. لم يُنشأ أي حساب ولم يتغير أي حساب.'
		},
		passwordChanged: {
			subject: (appName) => `تم تغيير كلمة مرورك في ${appName}`,
			intro: (changedAt) =>
				`تم تغيير كلمة مرورك بتاريخ ${asDate(changedAt)}، وتم تسجيل الخروج من أجهزتك الأخرى. إذا كنت أنت من فعل ذلك، فلا يلزمك أي إجراء آخر.`,
			button: 'إعادة تعيين كلمة المرور',
			ifNotYou:
				'إذا لم تكن أنت من فعل ذلك، فأعد تعيين كلمة المرور الآن. سيؤدي ذلك إلى تسجيل خروج أي شخص آخر.'
		},
		passwordSet: {
			subject: (appName) => `تم تعيين كلمة مرور لحسابك في ${appName}`,
			intro: (setAt) =>
				`تم تعيين كلمة مرور بتاريخ ${asDate(setAt)}، وتم تسجيل الخروج من أجهزتك الأخرى. إذا كنت أنت من فعل ذلك، فلا يلزمك أي إجراء آخر.`
		},
		addressChanged: {
			subject: (appName) => `تم تغيير عنوان بريدك الإلكتروني في ${appName}`,
			intro: (appName) =>
				`نُقل حسابك في ${asName(appName)} من هذا العنوان إلى عنوان آخر. إذا كنت تقصد ذلك، فسجّل الدخول بالعنوان الجديد. أما هذا الرابط فيعيد الحساب إلى العنوان الذي أُرسلت إليه هذه الرسالة.`,
			button: 'التراجع عن التغيير',
			lifetime: (lifetime, expiresAt) =>
				`الرابط صالح لمدة ${asDuration(lifetime)} على الأكثر، أي حتى ${asDate(expiresAt)}، ويُستخدم مرة واحدة.`,
			ifNotYou:
				'إذا لم تكن أنت من فعل ذلك، فتراجع عن التغيير الآن. ستختار كلمة مرور جديدة، وسيتم تسجيل خروج أي شخص آخر.'
		},
		addressChangedLongAgo: {
			subject: (appName) => `تم تغيير عنوان بريدك في ${appName} قبل أيام`,
			intro: (appName, changedAt) =>
				`نُقل حسابك في ${asName(appName)} من هذا العنوان إلى عنوان آخر بتاريخ ${asDate(changedAt)}. لم نتمكن من إرسال هذه الرسالة قبل الآن، وقد انقضت مهلة التراجع عن التغيير. إذا كنت تقصد هذا التغيير، فسجّل الدخول بالعنوان الآخر.`,
			button: 'تسجيل الدخول',
			ifNotYou: (appName) =>
				`إذا لم تكن أنت من فعل ذلك، فتواصل مع ${asName(appName)} الآن، وغيّر كلمة مرورك في كل مكان آخر تستخدمها فيه.`
		},
		movedBack: {
			subject: (appName) => `عاد حسابك في ${appName} إلى عنوانه السابق`,
			intro:
				'نُقل الحساب من هذا العنوان إلى عنوانه السابق. إذا كنت تقصد ذلك، فسجّل الدخول بالعنوان السابق.',
			button: 'تسجيل الدخول',
			ifNotYou: (appName) =>
				`إذا لم تكن أنت من فعل ذلك، فهناك من يستطيع قراءة بريد العنوان السابق. أمّن صندوق البريد ذاك وأعد تعيين كلمة المرور من خلاله، أو تواصل مع ${asName(appName)}.`
		},
		factorCode: {
			subject: (appName) => `رمزك لإضافة تطبيق مصادقة في ${appName}`,
			intro: (appName) => `أنت بصدد إعداد تطبيق مصادقة لحسابك في ${asName(appName)}.`,
			lifetime: (lifetime) => `الرمز صالح لمدة ${asDuration(lifetime)}، ويُستخدم مرة واحدة.`,
			ifNotYou:
				'إذا لم تكن أنت من فعل ذلك، فهناك من يعرف كلمة مرورك. لا تشارك الرمز مع أحد، وأعد تعيين كلمة المرور الآن.'
		},
		factorNotices: {
			button: 'فتح حسابي',
			kinds: {
				'factor-added': {
					subject: (appName) => `تمت إضافة تطبيق مصادقة إلى حسابك في ${appName}`,
					intro: (at) =>
						`تمت إضافة تطبيق مصادقة بتاريخ ${asDate(at)}، وتم تسجيل الخروج من أجهزتك الأخرى. أصبح تسجيل الدخول يتطلب رمز التطبيق أو رمز استرداد.`,
					ifNotYou: (appName) =>
						`إذا لم تكن أنت من فعل ذلك، فهناك من يستطيع قراءة رسائل صندوق البريد هذا. أمّنه، وتواصل مع ${asName(appName)} الآن.`
				},
				'factor-removed': {
					subject: (appName) => `تمت إزالة تطبيق المصادقة من حسابك في ${appName}`,
					intro: (at) =>
						`تمت إزالة تطبيق المصادقة بتاريخ ${asDate(at)}، وتم تسجيل الخروج من أجهزتك الأخرى. لم يعد تسجيل الدخول يتطلب رمز التطبيق.`,
					ifNotYou: (appName) =>
						`إذا لم تكن أنت من فعل ذلك، فأعد تعيين كلمة مرورك في ${asName(appName)} الآن، ثم أعد إعداد التطبيق.`
				},
				'factor-restored': {
					subject: (appName) => `تمت استعادة تطبيق المصادقة السابق في ${appName}`,
					intro: (at) =>
						`تم التراجع عن تغيير العنوان بتاريخ ${asDate(at)}، فاستُعيد تطبيق المصادقة الذي كان مستخدمًا قبل التغيير. أي تطبيق أُضيف بعد التغيير لم يعد يعمل.`,
					ifNotYou: (appName) => `إذا لم تكن أنت من فعل ذلك، فتواصل مع ${asName(appName)} الآن.`
				},
				'operator-removed-factor': {
					subject: (appName) => `أزال مسؤول الموقع تطبيق المصادقة من حسابك في ${appName}`,
					intro: (at) =>
						`أزال مسؤول الموقع تطبيق المصادقة بتاريخ ${asDate(at)}، وسجّل الخروج من جميع أجهزتك. لم يعد رمز التطبيق مطلوبًا. إذا كنت قد طلبت ذلك، فيمكنك إعداد تطبيق من جديد.`,
					ifNotYou: (appName) =>
						`إذا لم تطلب ذلك، فأعد تعيين كلمة المرور وتواصل مع ${asName(appName)} الآن.`
				},
				'recovery-codes-renewed': {
					subject: (appName) => `تم إنشاء رموز استرداد جديدة لحسابك في ${appName}`,
					intro: (at) =>
						`تم إنشاء رموز استرداد جديدة بتاريخ ${asDate(at)}. لم تعد الرموز السابقة صالحة.`,
					ifNotYou: (appName) =>
						`إذا لم تكن أنت من فعل ذلك، فأعد تعيين كلمة مرورك في ${asName(appName)} الآن. بعد ذلك أزل تطبيق المصادقة وأعد إعداده.`
				},
				'factor-guessed': {
					subject: (appName) => `أُدخلت رموز غير صحيحة لحسابك في ${appName}`,
					intro: (at) =>
						`أُدخلت عدة رموز غير صحيحة لتطبيق المصادقة بتاريخ ${asDate(at)}، لذا نبطئ وتيرة المحاولات التالية. لم يُقبل أي من تلك الرموز. لا تزال رموز الاسترداد الخاصة بك صالحة.`,
					ifNotYou: (appName) =>
						`إذا لم تكن أنت من فعل ذلك، فهناك من يعرف كلمة مرورك في ${asName(appName)} أو لديه رابط من بريدك. غيّر كلمة المرور، وأمّن صندوق بريدك.`
				}
			}
		},
		accountDisabled: {
			subject: (appName) => `حسابك في ${appName} معطَّل`,
			intro: (appName) =>
				`حاول شخص ما استخدام هذا العنوان في ${asName(appName)}، لكن هذا الحساب معطَّل. لا يمكن لأحد تسجيل الدخول إليه أو إعادة تعيين كلمة مروره، ولا يمكن إنشاء حساب جديد بهذا العنوان. للسؤال عن السبب أو لطلب تفعيل الحساب، تواصل مع ${asName(appName)}.`,
			button: (appName) => `الانتقال إلى ${asName(appName)}`,
			ifNotYou: 'إذا لم تطلب ذلك، فتجاهل هذه الرسالة. لم نخبر صاحب الطلب بأي شيء عن الحساب.'
		},
		movedAndDisabled: {
			subject: (appName) => `نُقل حسابك في ${appName}، وهو معطَّل`,
			intro: (appName) =>
				`نُقل حسابك في ${asName(appName)} من هذا العنوان إلى عنوان آخر. الحساب معطَّل الآن، فلا يمكن لأحد تسجيل الدخول إليه. إذا تم تفعيله وهو على العنوان الآخر، فسنرسل إليك رابطًا يعيده إلى هذا العنوان.`,
			button: (appName) => `الانتقال إلى ${asName(appName)}`,
			ifNotYou: (appName) =>
				`إذا لم تكن أنت من فعل ذلك، فتواصل مع ${asName(appName)} الآن، وغيّر كلمة مرورك في كل مكان آخر تستخدمها فيه.`
		},
		accountDeleted: {
			subject: (appName) => `تم حذف حسابك في ${appName}`,
			intro: (deletedAt) =>
				`تم حذف حسابك بتاريخ ${asDate(deletedAt)}. يسعدنا أن تنشئ حسابًا من جديد في أي وقت.`,
			button: 'إنشاء حساب من جديد',
			ifNotYou:
				'إذا لم تكن أنت من فعل ذلك، فقد يكون هناك من يعرف كلمة مرورك. غيّرها في كل مكان آخر تستخدمها فيه.'
		}
	}
};
