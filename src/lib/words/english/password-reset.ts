import { link, parts, strongAddress, type Part } from '../parts';

export const passwordReset = {
	ask: {
		title: 'Reset your password',
		intro: 'We will send you a link to choose a new one, or to finish signing up.',
		submit: 'Send the link',
		remembered: (href: string): Part[] => parts`Remembered it? ${link('Sign in', href)}`
	},
	sent: {
		title: 'Check your mail',
		intro: 'We are sending a message to the address that you entered. It has the next step.',
		nothingCame: (href: string): Part[] =>
			parts`Nothing after a few minutes? Look in your spam folder, or check the spelling and ${link('try again', href)}. If the address has a +tag and no account yet, try it without the tag.`
	},
	/** The mailed link, for an address that has an account. */
	choose: {
		title: 'Choose a new password',
		intro: (email: string): Part[] =>
			parts`This is for ${strongAddress(email)}. Every other device will be signed out.`,
		submit: 'Save and sign in',
		ifNotYou: 'If you didn’t ask for this, close the page. Your password stays as it is.'
	},
	/** The mailed link, for an account that has no password. */
	chooseFirst: {
		title: 'Choose a password',
		intro: (email: string): Part[] =>
			parts`${strongAddress(email)} has no password yet. Setting one signs out every other device.`,
		submit: 'Save and sign in',
		ifNotYou: 'If you didn’t ask for this, close the page. Your account stays as it is.'
	},
	/** The mailed link, for an address that has no account. */
	finishSignUp: {
		title: 'Finish signing up',
		intro: (email: string): Part[] =>
			parts`${strongAddress(email)} has no account yet. Choose a password to make one.`,
		submit: 'Save and sign in',
		ifNotYou: 'If you didn’t ask for this, close the page. No account is made.'
	}
};
