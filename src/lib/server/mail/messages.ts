// Gives each message its words and its links. `render.ts` lays it out as text and as HTML.
// No link holds the recipient's address: spam filters take that for phishing.
import { at } from '../../site';
import type { Words } from '../../words/english';
import { roundUp, type Duration } from '../../words/values';
import { LINK_LIFETIME } from '../auth/lifetimes';
import type { Config } from '../config';
import type { Purpose } from '../db/schema';
import type { Message } from './message';

type Verification = 'sign-up' | 'change';

export function verification(
	{ appName, origin }: Config,
	words: Words,
	{ purpose, secret, code }: { purpose: Verification; secret: string; code: string }
): Message {
	const say = words.mail.verification;
	const { subject, intro } = purpose === 'change' ? say.change : say.signUp;
	return {
		words,
		subject: subject(appName),
		intro: intro(appName),
		links: [{ label: say.button, url: origin + at(`/email-verification/${secret}`) }],
		code,
		lifetime: say.lifetime(lifetimeOf(purpose)),
		ifNotYou: say.ifNotYou
	};
}

export function alreadyRegistered(
	{ appName, origin }: Config,
	words: Words,
	purpose: Verification
): Message {
	const say = words.mail.alreadyRegistered;
	return {
		words,
		subject: say.subject(appName),
		intro: purpose === 'change' ? say.changeIntro : say.signUpIntro,
		links: [
			{ label: say.button, url: origin + at('/login') },
			{ label: say.resetLink, url: origin + at('/password-reset') }
		],
		ifNotYou: say.ifNotYou
	};
}

export function passwordReset(
	{ appName, origin }: Config,
	words: Words,
	secret: string,
	hasPassword: boolean
): Message {
	const say = hasPassword ? words.mail.passwordReset : words.mail.firstPassword;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro(appName),
		links: [{ label: say.button, url: origin + at(`/password-reset/${secret}`) }],
		lifetime: say.lifetime(lifetimeOf('reset')),
		ifNotYou: say.ifNotYou
	};
}

export function noAccount({ appName, origin }: Config, words: Words, secret: string): Message {
	const say = words.mail.noAccount;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro,
		links: [{ label: say.button, url: origin + at(`/password-reset/${secret}`) }],
		lifetime: say.lifetime(lifetimeOf('finish')),
		ifNotYou: say.ifNotYou
	};
}

export function passwordChanged(
	{ appName, origin }: Config,
	words: Words,
	changedAt: number
): Message {
	const say = words.mail.passwordChanged;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro(changedAt),
		links: [{ label: say.button, url: origin + at('/password-reset') }],
		ifNotYou: say.ifNotYou
	};
}

export function passwordSet(config: Config, words: Words, setAt: number): Message {
	const { subject, intro } = words.mail.passwordSet;
	return {
		...passwordChanged(config, words, setAt),
		subject: subject(config.appName),
		intro: intro(setAt)
	};
}

export function addressChanged(
	{ appName, origin }: Config,
	words: Words,
	secret: string,
	expiresAt: number
): Message {
	const say = words.mail.addressChanged;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro(appName),
		links: [{ label: say.button, url: origin + at(`/email-change-undo/${secret}`) }],
		lifetime: say.lifetime(lifetimeOf('undo'), expiresAt),
		ifNotYou: say.ifNotYou
	};
}

export function addressChangedLongAgo(
	{ appName, origin }: Config,
	words: Words,
	changedAt: number
): Message {
	const say = words.mail.addressChangedLongAgo;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro(appName, changedAt),
		links: [{ label: say.button, url: origin + at('/login') }],
		ifNotYou: say.ifNotYou(appName)
	};
}

export function movedBack({ appName, origin }: Config, words: Words): Message {
	const say = words.mail.movedBack;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro,
		links: [{ label: say.button, url: origin + at('/login') }],
		ifNotYou: say.ifNotYou(appName)
	};
}

export function accountDisabled({ appName, origin }: Config, words: Words): Message {
	const say = words.mail.accountDisabled;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro(appName),
		links: [{ label: say.button(appName), url: origin + at('/') }],
		ifNotYou: say.ifNotYou
	};
}

export function movedAndDisabled({ appName, origin }: Config, words: Words): Message {
	const say = words.mail.movedAndDisabled;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro(appName),
		links: [{ label: say.button(appName), url: origin + at('/') }],
		ifNotYou: say.ifNotYou(appName)
	};
}

export function accountDeleted(
	{ appName, origin }: Config,
	words: Words,
	deletedAt: number
): Message {
	const say = words.mail.accountDeleted;
	return {
		words,
		subject: say.subject(appName),
		intro: say.intro(deletedAt),
		links: [{ label: say.button, url: origin + at('/signup') }],
		ifNotYou: say.ifNotYou
	};
}

export function lifetimeOf(purpose: Purpose): Duration {
	return roundUp(LINK_LIFETIME[purpose].seconds());
}
