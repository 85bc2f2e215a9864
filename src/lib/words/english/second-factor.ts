// The authenticator app. Its mail is in `mail.ts`.
import { link, parts, strong, strongAddress, type Part } from '../parts';
import { asDate, counted } from './formats';

export const secondFactor = {
	/** The field that other forms have, for a user with an authenticator app. */
	field: {
		label: 'Code from your authenticator app',
		hint: 'If you don’t have the app with you, enter one of your recovery codes.',
		undoHint:
			'Use the app that this account had when its address changed, or one of its recovery codes.'
	},
	refusals: {
		empty: 'Enter the code from your authenticator app.',
		notACode: 'A code from the app has 6 digits, and a recovery code has 24 letters and digits.',
		wrong:
			'That is not the code that your app shows now. If this keeps happening, check the time on your device.',
		used: 'That code has been used already. Wait for the next code.',
		wrongRecoveryCode: 'That is not one of your recovery codes, or it has been used already.',
		keyLost:
			'We can’t check codes from your app at the moment, and the fault is ours. Enter one of your recovery codes.'
	},
	lostBoth: (appName: string): string =>
		`If you have lost both the app and your recovery codes, contact ${appName}.`,
	secondStep: {
		title: 'Enter your code',
		intro: (email: string): Part[] => parts`One more step to sign in as ${strongAddress(email)}.`,
		submit: 'Sign in',
		resetAdvice: (href: string): Part[] =>
			parts`If those codes were not yours, someone else has got this far. ${link('Reset your password', href)} to get in now.`,
		startAgain: (href: string): Part[] => parts`Not you? ${link('Start again', href)}`,
		ended: {
			title: 'Please sign in again',
			message:
				'This sign-in has expired or was cancelled. If you began it just now, check that your browser allows cookies for this site.'
		}
	},
	/** The part of the account page that leads to the authenticator's own page. */
	onAccountPage: {
		title: 'Authenticator app',
		off: (href: string): Part[] =>
			parts`Keep your account safe even if someone learns your password. ${link('Set up an authenticator app', href)}`,
		on: (href: string): Part[] =>
			parts`${strong('On.')} ${link('Get new recovery codes, or remove the app', href)}`
	},
	backToAccount: 'Back to your account',
	passwordFirst:
		'You need a password before you can add or remove an authenticator app. We will mail you a link to set one.',
	start: {
		title: 'Set up an authenticator app',
		required: 'This site needs an authenticator app for every account. Set one up to go on.',
		intro:
			'An authenticator app shows a new code every 30 seconds. Once it is set up, we ask for that code when you sign in, and before important changes.',
		submit: 'Continue'
	},
	setUp: {
		scanTitle: '1. Add your account to the app',
		scan: 'Scan this with your authenticator app.',
		qrCode: 'QR code for your authenticator app',
		otherWays: (href: string): Part[] =>
			parts`Can’t scan it? ${link('Open the app on this device', href)}, or type this key into the app:`,
		saveTitle: '2. Save your recovery codes',
		confirmTitle: '3. Enter two codes',
		mailed: (email: string): Part[] =>
			parts`We have sent a code to ${strongAddress(email)}. Keep this page open while you fetch it.`,
		mailedCode: 'Code from the message',
		submit: 'Turn it on',
		startAgain: (href: string): Part[] =>
			parts`Nothing changes until you turn it on. No message? Delete the entry from your app, and ${link('start again', href)}.`,
		wrongMailedCode: 'That is not the code from the message. It has 8 digits.',
		expired:
			'That set-up has expired, and nothing was changed. Delete its entry from your app, and start again.'
	},
	recoveryCodes: {
		title: 'Your new recovery codes',
		advice:
			'If you lose the app, each of these works once in place of its code. Copy or print them, and keep them away from this device. We can’t show them again.',
		replaced: 'Your earlier recovery codes no longer work.',
		done: 'I have saved them'
	},
	manage: {
		title: 'Your authenticator app',
		since: (addedAt: number): string => `It was set up on ${asDate(addedAt)}.`,
		codesLeft: (count: number): string => `You have ${counted(count, 'recovery code')} left.`,
		renew: {
			title: 'Get new recovery codes',
			intro: 'The codes that you have now will stop working.',
			submit: 'Get new codes'
		},
		remove: {
			title: 'Remove the app',
			intro:
				'We will stop asking for its code, and sign out your other devices. To move to a new phone, remove the app and then set it up again.',
			submit: 'Remove the app'
		}
	},
	/** What an API's client reads in a 401. */
	setUpFirst: 'Set up an authenticator app first.'
};
