import { address, link, parts, plain, strongAddress, type Part } from '../parts';
import type { Device } from '../values';
import { asDate, asDevice } from './formats';

export const account = {
	title: 'Your account',
	intro: (email: string): Part[] => parts`Your address is ${strongAddress(email)}.`,
	bounced:
		'Our last message to you came back, because this address no longer exists. Change it below, or you won’t be able to reset your password.',
	/** What a form has just done, by the name of its action. */
	done: {
		cancelEmail: 'The change of address is cancelled.',
		password: 'Your password is changed, and your other devices are signed out.',
		factorAdded: 'The authenticator app is on, and your other devices are signed out.',
		factorRemoved: 'The authenticator app is removed, and your other devices are signed out.',
		revoke: 'That device is signed out.',
		revokeOthers: 'Your other devices are signed out.'
	},
	changeEmail: {
		title: 'Change your address',
		label: 'New email address',
		submit: 'Send a link to the new address',
		unchanged: 'That is already your address.',
		pending: (email: string, href: string): Part[] =>
			parts`It will change to ${strongAddress(email)} once you open the link that we sent there. ${link('Enter the code, or send it again', href)}`,
		cancel: 'Cancel the change'
	},
	changePassword: {
		title: 'Change your password',
		submit: 'Change password',
		unchanged: 'That is your current password. Choose a different one.',
		resetAdvice: (href: string): Part[] => parts`Or ${link('reset it by mail', href)} now.`,
		forgotten: (href: string): Part[] => parts`Forgotten the current one? ${link('Reset it', href)}`
	},
	/** For a user who has no password, in place of the forms that ask for it. */
	setPassword: {
		title: 'Set a password',
		intro:
			'Your account has no password. You need one to change your address or to delete your account.',
		submit: 'Send me a link',
		first: 'That needs a password, and your account has none yet. Set one first.',
		bounced:
			'Our last message to you came back, because this address no longer exists. Ask whoever runs this site to change it, or you won’t be able to sign in again.'
	},
	delete: {
		title: 'Delete your account',
		warning: 'This removes your account and everything on this page. It can’t be undone.',
		submit: 'Delete my account',
		notYet: (allowedAt: number): string =>
			`Your address changed recently, and the old address can still undo that. You can delete the account after ${asDate(allowedAt)}.`
	},
	devices: {
		title: 'Signed-in devices',
		name: asDevice,
		current: 'this device',
		since: (signedInAt: number): string => `Since ${asDate(signedInAt)}`,
		signOut: 'Sign out',
		/** What a screen reader says for that button. */
		signOutLabel: (device: Device, signedInAt: number): string =>
			`Sign out ${asDevice(device)}, since ${asDate(signedInAt)}`,
		signOutOthers: 'Sign out all other devices'
	},
	activity: {
		title: 'Recent security activity',
		empty: 'Nothing in the last 90 days.',
		when: (at: number, device?: Device): string =>
			device ? `${asDate(at)} · ${asDevice(device)}` : asDate(at),
		kinds: {
			'signed-in': (): Part[] => parts`Signed in`,
			verified: (email: string): Part[] => parts`Verified ${address(email)}`,
			'password-changed': (): Part[] => parts`Password changed`,
			'password-reset': (): Part[] => parts`Password reset`,
			'password-set': (): Part[] => parts`Password set`,
			'change-requested': (email: string): Part[] =>
				parts`Asked to change the address to ${address(email)}`,
			'address-changed': (email: string): Part[] => parts`Address changed to ${address(email)}`,
			'change-undone': (): Part[] => parts`Change of address undone, and password changed`,
			'factor-added': (): Part[] => parts`Authenticator app added`,
			'factor-removed': (): Part[] => parts`Authenticator app removed`,
			'factor-restored': (): Part[] => parts`Earlier authenticator app brought back`,
			'recovery-code-used': (): Part[] => parts`Recovery code used`,
			'recovery-codes-renewed': (): Part[] => parts`New recovery codes made`,
			'operator-removed-factor': (): Part[] => parts`An operator removed the authenticator app`,
			'operator-verified': (email: string): Part[] => parts`An operator verified ${address(email)}`,
			'operator-signed-out': (): Part[] => parts`An operator signed out every device`,
			'operator-set-address': (email: string): Part[] =>
				parts`An operator set the address to ${address(email)}, and removed the password`,
			'operator-disabled': (): Part[] => parts`An operator disabled the account`,
			'operator-enabled': (): Part[] => parts`An operator enabled the account`,
			'operator-deleted': (userId: string): Part[] => parts`An operator deleted ${plain(userId)}`
		}
	}
};
