// Every message's words. `render.ts` lays them out as text and as HTML.
// No link holds the recipient's address: spam filters take that for phishing.
import { LINK_LIFETIME } from '../auth/lifetimes';
import type { Config } from '../config';
import type { Purpose } from '../db/schema';
import { asDate, inWords } from '../time';
import type { Message } from './render';

type Verification = 'sign-up' | 'change';

export function verification(
	{ appName, origin }: Config,
	{ purpose, secret, code }: { purpose: Verification; secret: string; code: string }
): Message {
	const isChange = purpose === 'change';
	return {
		subject: `Verify your ${isChange ? 'new ' : ''}email address for ${appName}`,
		intro: isChange
			? `Open this link to make this the address of your ${appName} account.`
			: `Open this link to finish signing up for ${appName}.`,
		links: [{ label: 'Verify my address', url: `${origin}/email-verification/${secret}` }],
		code,
		lifetime: `The link and the code work once, for ${lifetimeOf(purpose)}.`,
		ifNotYou: 'ignore this message, and give the code to nobody. Nothing happens without it.'
	};
}

export function alreadyRegistered(config: Config, purpose: Verification): Message {
	return {
		subject: `You already have an account with ${config.appName}`,
		intro:
			purpose === 'change'
				? 'Someone asked to move another account to this address, but you already have an account here. Neither account has changed.'
				: 'Someone tried to sign up with this address, but you already have an account. The password just chosen is not in use.',
		links: [
			{ label: 'Sign in', url: `${config.origin}/login` },
			{ label: 'Reset my password', url: `${config.origin}/password-reset` }
		],
		ifNotYou: 'ignore this message. Your account is safe, and nobody was told that it exists.'
	};
}

export function passwordReset({ appName, origin }: Config, secret: string): Message {
	return {
		subject: `Reset your ${appName} password`,
		intro: `Open this link to choose a new password for ${appName}.`,
		links: [{ label: 'Choose a new password', url: `${origin}/password-reset/${secret}` }],
		lifetime: `The link works once, for ${lifetimeOf('reset')}.`,
		ifNotYou: 'ignore this message. Your password stays as it is.'
	};
}

export function noAccount({ appName, origin }: Config, secret: string): Message {
	return {
		subject: `No account here yet: finish signing up for ${appName}`,
		intro:
			'Someone asked to reset a password, but this address has no account yet. Open this link to choose a password and finish signing up. If you already have an account, it uses another address.',
		links: [{ label: 'Finish signing up', url: `${origin}/password-reset/${secret}` }],
		lifetime: `The link works once, for ${lifetimeOf('finish')}.`,
		ifNotYou: 'ignore this message. No account is made without it.'
	};
}

export function passwordChanged(config: Config, changedAt: number): Message {
	return {
		subject: `Your ${config.appName} password was changed`,
		intro: `Your password was changed on ${asDate(changedAt)}, and your other devices were signed out. If you did that, there is nothing more to do.`,
		links: [{ label: 'Reset my password', url: `${config.origin}/password-reset` }],
		ifNotYou: 'reset your password now. That signs everyone else out.'
	};
}

export function addressChanged(config: Config, secret: string, expiresAt: number): Message {
	return {
		subject: `Your ${config.appName} email address was changed`,
		intro: `Your ${config.appName} account has moved from this address to another. If you meant that, sign in with the new address. This link moves the account back here.`,
		links: [{ label: 'Undo the change', url: `${config.origin}/email-change-undo/${secret}` }],
		lifetime: `The link works once, for ${lifetimeOf('undo')} after the change: until ${asDate(expiresAt)}.`,
		ifNotYou:
			'undo the change now. You will choose a new password, and everyone else is signed out.'
	};
}

export function addressChangedLongAgo({ appName, origin }: Config, changedAt: number): Message {
	return {
		subject: `Your ${appName} email address was changed some days ago`,
		intro: `Your ${appName} account moved from this address to another on ${asDate(changedAt)}. We could not send this message sooner, and the time to undo the change has passed. If you meant it, sign in with the other address.`,
		links: [{ label: 'Sign in', url: `${origin}/login` }],
		ifNotYou: `contact ${appName} now, and change your password wherever else you use it.`
	};
}

export function movedBack({ appName, origin }: Config): Message {
	return {
		subject: `Your ${appName} account has moved back`,
		intro:
			'The account has left this address for the one that it had before. If you meant that, sign in with that one.',
		links: [{ label: 'Sign in', url: `${origin}/login` }],
		ifNotYou: `someone can read the mail at the earlier address. Secure that mailbox and reset your password with it, or contact ${appName}.`
	};
}

export function accountDeleted({ appName, origin }: Config, deletedAt: number): Message {
	return {
		subject: `Your ${appName} account was deleted`,
		intro: `Your account was deleted on ${asDate(deletedAt)}. You are welcome to sign up again at any time.`,
		links: [{ label: 'Sign up again', url: `${origin}/signup` }],
		ifNotYou: 'someone may know your password. Change it wherever else you use it.'
	};
}

function lifetimeOf(purpose: Purpose): string {
	return inWords(LINK_LIFETIME[purpose].seconds());
}
