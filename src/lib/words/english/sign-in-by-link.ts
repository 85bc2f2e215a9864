// Visitors read these only with SIGN_IN_BY_LINK. No page may say whether an address has an account.
import { link, parts, strongAddress, type Part } from '../parts';
import type { Duration } from '../values';
import { asDuration } from './formats';

export const signInByLink = {
	/** On the sign-in and sign-up pages. */
	offer: {
		signIn: (href: string): Part[] => parts`No password? ${link('Sign in by link', href)}`,
		signUp: (href: string): Part[] =>
			parts`Rather not have a password? ${link('Sign up by link', href)}`
	},
	ask: {
		title: 'Sign in by link',
		intro: 'We will send you a link and a code. If you are new here, they also sign you up.',
		submit: 'Send the link'
	},
	havePassword: (href: string): Part[] => parts`Have a password? ${link('Sign in with it', href)}`,
	resetAdvice: (href: string): Part[] =>
		parts`No link that works? ${link('Set a password by mail', href)}, which also gets you in.`,
	/** The mailed link, opened in another browser. */
	confirm: {
		title: 'Enter the code',
		intro: (email: string): Part[] =>
			parts`To sign in as ${strongAddress(email)} in this browser, enter the code from the message that has this link.`,
		ifNotYou: 'If you didn’t ask for this, close the page. Nothing has changed.'
	},
	/** On that page, and on the waiting page. */
	code: {
		label: '12-digit code',
		submit: 'Sign in',
		wrong: 'That code didn’t work. Check the 12 digits in the message.',
		wrongOrOld:
			'That code didn’t work. Check the 12 digits in the newest message, or ask for a new one.'
	},
	deadLink: parts`We can send you a new link.`,
	cookiesNeeded: {
		message:
			'We received your form, but your browser did not keep the cookie that keeps you signed in. Allow cookies for this site, then sign in again.'
	},
	mail: {
		subject: (appName: string): string => `Sign in to ${appName}`,
		intro: (appName: string): string => `Open this link to sign in to ${appName}.`,
		newcomerIntro: (appName: string): string =>
			`This address has no ${appName} account yet. Open this link to make one and sign in.`,
		/** For a user who was imported before they had verified the address. */
		unverifiedIntro: (appName: string): string =>
			`Open this link to verify this address and sign in to ${appName}. If the account has a password, that will stop working, and you can set a new one on your account page.`,
		button: 'Sign in',
		lifetime: (lifetime: Duration): string =>
			`The link and the code work once, for ${asDuration(lifetime)}. If you open the link in another browser, it asks for the code.`,
		ifNotYou:
			"If this wasn't you, ignore this message, and give the link and the code to nobody. Nobody can sign in without them."
	}
};
