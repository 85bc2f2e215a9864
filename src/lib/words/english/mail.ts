// Every mail but the sign-in link's. The text part and the HTML part use the same words.
import type { Duration } from '../values';
import { asDate, asDuration } from './formats';

export const mail = {
	/** What the layout adds to each mail. */
	layout: {
		/** In the text part, the line above a link. */
		linkLead: (label: string): string => `${label}:`,
		codeLead: 'Or enter this code on the page that is waiting for it:',
		/** For a mail that has no link. */
		codeAloneLead: 'Enter this code on the page that is waiting for it:',
		copyLinkLead: 'If the button does not work, copy this link:'
	},
	verification: {
		signUp: {
			subject: (appName: string): string => `Verify your email address for ${appName}`,
			intro: (appName: string): string => `Open this link to finish signing up for ${appName}.`
		},
		change: {
			subject: (appName: string): string => `Verify your new email address for ${appName}`,
			intro: (appName: string): string =>
				`Open this link to make this the address of your ${appName} account.`
		},
		button: 'Verify my address',
		lifetime: (lifetime: Duration): string =>
			`The link and the code work once, for ${asDuration(lifetime)}.`,
		ifNotYou:
			"If this wasn't you, ignore this message, and give the code to nobody. Nothing happens without it."
	},
	alreadyRegistered: {
		subject: (appName: string): string => `You already have an account with ${appName}`,
		signUpIntro:
			'Someone tried to sign up with this address, but you already have an account. The password just chosen is not in use.',
		changeIntro:
			'Someone asked to move another account to this address, but you already have an account here. Neither account has changed.',
		button: 'Sign in',
		resetLink: 'Reset my password',
		ifNotYou:
			"If this wasn't you, ignore this message. Your account is safe, and nobody was told that it exists."
	},
	passwordReset: {
		subject: (appName: string): string => `Reset your ${appName} password`,
		intro: (appName: string): string => `Open this link to choose a new password for ${appName}.`,
		button: 'Choose a new password',
		lifetime: (lifetime: Duration): string => `The link works once, for ${asDuration(lifetime)}.`,
		ifNotYou: "If this wasn't you, ignore this message. Your password stays as it is."
	},
	/** The answer to a password reset for an account that has no password. */
	firstPassword: {
		subject: (appName: string): string => `Set a password for ${appName}`,
		intro: (appName: string): string =>
			`Your ${appName} account has no password yet. Open this link to choose one.`,
		button: 'Choose a password',
		lifetime: (lifetime: Duration): string => `The link works once, for ${asDuration(lifetime)}.`,
		ifNotYou: "If this wasn't you, ignore this message. Your account stays as it is."
	},
	/** The answer to a password reset for an address that has no account. */
	noAccount: {
		subject: (appName: string): string => `No account here yet: finish signing up for ${appName}`,
		intro:
			'Someone asked to reset a password, but this address has no account yet. Open this link to choose a password and finish signing up. If you already have an account, it uses another address.',
		button: 'Finish signing up',
		lifetime: (lifetime: Duration): string => `The link works once, for ${asDuration(lifetime)}.`,
		ifNotYou: "If this wasn't you, ignore this message. No account is made without it."
	},
	invitation: {
		subject: (appName: string): string => `You are invited to join ${appName}`,
		intro: (appName: string): string =>
			`To join ${appName}, sign up with the address that this message was sent to. The invitation works for no other address.`,
		button: 'Sign up',
		lifetime: (expiresAt: number): string =>
			`Sign up and verify your address before ${asDate(expiresAt)}.`,
		ifNotYou: "If you don't want to join, ignore this message. No account has been made."
	},
	/** One of the intros, then `joining.notAllowed`, then the advice. */
	notInvited: {
		subject: (appName: string): string => `This address is not invited to ${appName}`,
		signUpIntro: 'Someone tried to sign up with this address.',
		changeIntro: 'Someone asked to move an account to this address.',
		resetIntro: 'Someone asked to reset a password, but this address has no account.',
		advice: (appName: string): string =>
			`Use another address, or ask the people who run ${appName} for an invitation.`,
		button: 'Use another address',
		ifNotYou: "If this wasn't you, ignore this message. No account has been made or changed."
	},
	passwordChanged: {
		subject: (appName: string): string => `Your ${appName} password was changed`,
		intro: (changedAt: number): string =>
			`Your password was changed on ${asDate(changedAt)}, and your other devices were signed out. If you did that, there is nothing more to do.`,
		button: 'Reset my password',
		ifNotYou: "If this wasn't you, reset your password now. That signs everyone else out."
	},
	/** For an account's first password. The rest of the message is from `passwordChanged`. */
	passwordSet: {
		subject: (appName: string): string => `Your ${appName} account now has a password`,
		intro: (setAt: number): string =>
			`A password was set on ${asDate(setAt)}, and your other devices were signed out. If you did that, there is nothing more to do.`
	},
	addressChanged: {
		subject: (appName: string): string => `Your ${appName} email address was changed`,
		intro: (appName: string): string =>
			`Your ${appName} account has moved from this address to another. If you meant that, sign in with the new address. This link moves the account back here.`,
		button: 'Undo the change',
		lifetime: (lifetime: Duration, expiresAt: number): string =>
			`The link works once, for ${asDuration(lifetime)} at most: until ${asDate(expiresAt)}.`,
		ifNotYou:
			"If this wasn't you, undo the change now. You will choose a new password, and everyone else is signed out."
	},
	addressChangedLongAgo: {
		subject: (appName: string): string => `Your ${appName} email address was changed some days ago`,
		intro: (appName: string, changedAt: number): string =>
			`Your ${appName} account moved from this address to another on ${asDate(changedAt)}. We could not send this message sooner, and the time to undo the change has passed. If you meant it, sign in with the other address.`,
		button: 'Sign in',
		ifNotYou: (appName: string): string =>
			`If this wasn't you, contact ${appName} now, and change your password wherever else you use it.`
	},
	movedBack: {
		subject: (appName: string): string => `Your ${appName} account has moved back`,
		intro:
			'The account has left this address for the one that it had before. If you meant that, sign in with that one.',
		button: 'Sign in',
		ifNotYou: (appName: string): string =>
			`If this wasn't you, someone can read the mail at the earlier address. Secure that mailbox and reset your password with it, or contact ${appName}.`
	},
	factorCode: {
		subject: (appName: string): string => `Your code to add an authenticator app to ${appName}`,
		intro: (appName: string): string =>
			`You are setting up an authenticator app for your ${appName} account.`,
		lifetime: (lifetime: Duration): string => `The code works once, for ${asDuration(lifetime)}.`,
		ifNotYou:
			"If this wasn't you, someone knows your password. Give the code to nobody, and reset your password now."
	},
	factorNotices: {
		button: 'Open my account',
		kinds: {
			'factor-added': {
				subject: (appName: string): string => `Authenticator app added to your ${appName} account`,
				intro: (at: number): string =>
					`An authenticator app was added on ${asDate(at)}, and your other devices were signed out. Signing in now needs its code, or a recovery code.`,
				ifNotYou: (appName: string): string =>
					`If this wasn't you, someone can read this mailbox. Secure it, and contact ${appName} now.`
			},
			'factor-removed': {
				subject: (appName: string): string =>
					`Authenticator app removed from your ${appName} account`,
				intro: (at: number): string =>
					`The authenticator app was removed on ${asDate(at)}, and your other devices were signed out. Signing in no longer needs its code.`,
				ifNotYou: (appName: string): string =>
					`If this wasn't you, reset your ${appName} password now, and set up the app again.`
			},
			'factor-restored': {
				subject: (appName: string): string =>
					`Your earlier authenticator app for ${appName} is back`,
				intro: (at: number): string =>
					`The change of address was undone on ${asDate(at)}. That brought back the authenticator app from before the change. Any app that was added since no longer works.`,
				ifNotYou: (appName: string): string => `If this wasn't you, contact ${appName} now.`
			},
			'operator-removed-factor': {
				subject: (appName: string): string =>
					`An operator removed your authenticator app for ${appName}`,
				intro: (at: number): string =>
					`An operator removed the authenticator app on ${asDate(at)}, and signed out all your devices. Its code is no longer asked for. If you asked for that, you can set up an app again.`,
				ifNotYou: (appName: string): string =>
					`If this wasn't you, reset your password and contact ${appName} now.`
			},
			'recovery-codes-renewed': {
				subject: (appName: string): string => `Your ${appName} account has new recovery codes`,
				intro: (at: number): string =>
					`New recovery codes were made on ${asDate(at)}. The earlier ones no longer work.`,
				ifNotYou: (appName: string): string =>
					`If this wasn't you, reset your ${appName} password now. Then remove the authenticator app, and set it up again.`
			},
			'factor-guessed': {
				subject: (appName: string): string =>
					`Wrong codes were entered for your ${appName} account`,
				intro: (at: number): string =>
					`Several wrong authenticator codes were entered on ${asDate(at)}, so we are slowing down further tries. None of them was accepted. Your recovery codes still work.`,
				ifNotYou: (appName: string): string =>
					`If this wasn't you, someone knows your ${appName} password or has a link from your mail. Change your password, and secure your mailbox.`
			}
		}
	},
	/** The answer to any request for mail to the address of a disabled account. */
	accountDisabled: {
		subject: (appName: string): string => `Your ${appName} account is disabled`,
		intro: (appName: string): string =>
			`Someone tried to use this address at ${appName}, but this account is disabled. Nobody can sign in to it or reset its password, and the address can't sign up again. To ask why, or to have the account enabled, contact ${appName}.`,
		button: (appName: string): string => `Go to ${appName}`,
		ifNotYou:
			"If this wasn't you, ignore this message. Whoever asked was told nothing about the account."
	},
	/** In place of an undo link, while the account is disabled. */
	movedAndDisabled: {
		subject: (appName: string): string => `Your ${appName} account has moved, and is disabled`,
		intro: (appName: string): string =>
			`Your ${appName} account has moved from this address to another. This account is disabled now, so nobody can sign in to it. If it is enabled at that other address, we will send you a link that moves it back here.`,
		button: (appName: string): string => `Go to ${appName}`,
		ifNotYou: (appName: string): string =>
			`If this wasn't you, contact ${appName} now, and change your password wherever else you use it.`
	},
	accountDeleted: {
		subject: (appName: string): string => `Your ${appName} account was deleted`,
		intro: (deletedAt: number): string =>
			`Your account was deleted on ${asDate(deletedAt)}. You are welcome to sign up again at any time.`,
		button: 'Sign up again',
		ifNotYou:
			"If this wasn't you, someone may know your password. Change it wherever else you use it."
	}
};
