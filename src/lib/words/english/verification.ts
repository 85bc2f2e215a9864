import { link, parts, plain, strongAddress, type Part } from '../parts';
import type { Duration } from '../values';
import { asDuration } from './formats';

/** The page that waits for the visitor to open our link, or to enter our code. */
export const verification = {
	title: 'Check your mail',
	intro: (email: string): Part[] =>
		parts`Open the link in our message to ${strongAddress(email)}, or enter its code here.`,
	typo: {
		didYouMean: (email: string): Part[] => parts`Did you mean ${strongAddress(email)}?`,
		accept: 'Yes, use that address',
		correct: 'Correct it',
		domainWithoutMail: (domain: string): Part[] =>
			parts`${strongAddress(domain)} does not seem to take mail, so our message is unlikely to arrive. Check the spelling, and correct it below.`,
		impossibleEnding: (ending: string): Part[] =>
			parts`No address ends in ${strongAddress(`.${ending}`)}, so our message can’t arrive. Check the spelling, and correct it below.`
	},
	delivery: {
		sending: (href: string): Part[] =>
			parts`Your message is being sent. ${link('Check again', href)}`,
		justSent: (href: string): Part[] =>
			parts`Your message was handed to the mail server less than a minute ago. ${link('Check again', href)}`,
		sent: (ago: Duration, href: string): Part[] =>
			parts`Your message was handed to the mail server ${plain(asDuration(ago))} ago. ${link('Check again', href)}`,
		delayed: (href: string): Part[] =>
			parts`Your message is delayed, and is being retried. There is no need to ask again. ${link('Check again', href)}`,
		refused: 'The mail server refused this address. Check its spelling, and correct it below.',
		bounced:
			'Our message came back, because this address does not exist. Check its spelling, and correct it below.',
		expired: 'Our last message has expired. Ask for a new one below.',
		failed: 'We could not send your message. Ask for a new one, or correct the address.'
	},
	code: {
		label: '8-digit code',
		submit: 'Verify',
		wrong: 'That code didn’t work. Check the 8 digits in the newest message, or ask for a new one.'
	},
	resend: {
		title: 'Nothing there?',
		lookInSpam: 'Look in your spam folder.',
		allowedIn: (wait: Duration): string =>
			`You can ask for another message in ${asDuration(wait)}.`,
		allowedNow: 'You can ask for another message now.',
		submit: 'Send it again'
	},
	correctAddress: {
		title: 'Wrong address?',
		label: 'Your correct address',
		submit: 'Send to this address',
		unchanged: 'That is the address we wrote to. Change it, or ask for a new message.',
		alreadyVerified: 'Change a verified address on your account page.'
	},
	haveAccount: (signInHref: string, resetHref: string): Part[] =>
		parts`Already have an account? ${link('Sign in', signInHref)} or ${link('reset your password', resetHref)}.`,
	wrongNewAddress: (href: string): Part[] =>
		parts`Wrong address? ${link('Correct or cancel the change', href)}`
};

/** A sign-up's link, opened in another browser. */
export const confirmSignUp = {
	title: 'Finish signing up',
	intro: (email: string): Part[] =>
		parts`To verify ${strongAddress(email)} in this browser, enter the password that you signed up with. Forgotten it? Enter a new one, and we will ask you to repeat it.`,
	submit: 'Verify and sign in',
	otherPassword: 'That isn’t the password used to sign up.',
	typeAgain: 'Try again, or type the same one once more to make it your new password.',
	ifNotYou: 'If you didn’t sign up, close this page. Nothing has changed.'
};

/** The link of a change of address, opened in another browser. */
export const confirmEmailChange = {
	title: 'Confirm your new address',
	intro: (email: string): Part[] =>
		parts`To move your account to ${strongAddress(email)}, enter its current password.`,
	submit: 'Use this address',
	forgotten: (href: string): Part[] =>
		parts`Forgotten it? ${link('Reset it with your old address', href)}, then ask for this change again.`,
	ifNotYou: 'If you didn’t ask for this, close the page.'
};
