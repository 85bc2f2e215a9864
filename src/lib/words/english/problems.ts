// Pages that only say what went wrong, and offer a next step.
import { address, parts, type Part } from '../parts';

export const problems = {
	defaultTitle: 'We can’t do that',
	notFound: {
		title: 'There is no page here',
		message: 'If you followed a link from a message, check that you have the whole of it.'
	},
	broken: {
		title: 'Something went wrong',
		message: 'The fault is ours, and it has been recorded. Please try again.'
	},
	unavailable: {
		title: 'We can’t do that right now',
		message:
			'The service is busy or briefly out of order. You have not been signed out. Reload this page in a few seconds to try again.'
	},
	formTooLarge: {
		title: 'That was too much to send',
		message: 'A form can hold at most 16 KiB. Shorten what you entered, and send it again.'
	},
	formDamaged: {
		title: 'We couldn’t read that form',
		message: 'It arrived damaged, and nothing was changed. Fill it in and send it again.'
	},
	languageNotOffered: {
		message: 'This site is not offered in that language. Choose one of those below.'
	},
	cookiesNeeded: {
		title: 'Cookies are needed',
		message:
			'We received your form, but your browser did not keep the cookie that keeps you signed in. Allow cookies for this site, then sign in with the password that you just entered.'
	},
	/** SvelteKit gives the reason, in English, for a request that none of our pages makes. */
	unexpectedRequest: (reason: string): string => reason,
	/** What an API's client reads in a 401. */
	signInFirst: 'Sign in with a verified address first.',
	steps: {
		home: 'Go to the home page',
		reload: 'Open this page again',
		backToForm: 'Back to the form',
		signIn: 'Sign in'
	}
};

/** A mailed link that does not work. The page gives one cause, and then one piece of advice. */
export const deadLink = {
	incomplete: {
		title: 'This link is incomplete',
		cause: 'Your mail program may have cut it short. Copy the whole link from the message.'
	},
	noLongerWorks: {
		title: 'This link no longer works',
		cause: 'It has been used already, has expired, or was cancelled by a later step.'
	},
	/** The app's `refuseAddress`, or `joining.ts`, gives the cause. */
	refusedAddress: { title: 'We can’t use this address', step: 'Use another address' },
	advice: {
		reset: parts`We can send you a new link.`,
		undo: parts`Within 3 days of the change, a password reset for the old address sends a new link.`,
		verified: (email: string): Part[] =>
			parts`You are signed in as ${address(email)}, which is verified.`,
		unverified: (email: string): Part[] => parts`We can send a new link to ${address(email)}.`,
		signedOut: parts`If you are not verified yet, sign in to enter the code or get a new link.`
	},
	steps: {
		continue: 'Continue',
		signIn: 'Already used it? Sign in',
		newLink: 'Send a new link',
		account: 'Changing your address? See your account',
		enterCode: 'Enter the code',
		signUp: 'Sign up again'
	}
};
