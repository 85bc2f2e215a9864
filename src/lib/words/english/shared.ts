import { code, link, parts, strong, strongAddress, type Part } from '../parts';

/** The frame around every page. */
export const shell = {
	title: (page: string, appName: string): string => `${page} – ${appName}`,
	titleWithError: (title: string): string => `Error: ${title}`,
	navigation: 'Your account',
	account: 'Account',
	signOut: 'Sign out',
	/** What a screen reader calls the list of languages. */
	language: 'Language'
};

/** The fields that several forms have. */
export const fields = {
	email: 'Email address',
	password: 'Password',
	currentPassword: 'Current password',
	newPassword: 'New password',
	passwordHint: (minLength: number): string =>
		`At least ${minLength} characters. Not a common password, and not your address.`
};

/** The notices that several pages show. */
export const notices = {
	signedOut: parts`${strong('You were signed out here.')} That happens when you verify your address or set a password on another device, when this device is signed out from there, or after a long time away. Sign in to go on, or sign up again if you left your address unverified for a week.`,
	otherSession: (signedInAs: string, linkFor: string): Part[] =>
		parts`You are signed in as ${strongAddress(signedInAs)}, but this link is for ${strongAddress(linkFor)}. If you go on, this browser switches to it.`,
	finishByReset: (href: string): Part[] =>
		parts`No link that works? ${link('Ask for a password reset', href)}: its message also lets you finish signing up.`,
	inboxOpen: (href: string): Part[] =>
		parts`No mail server is set up, so messages stay on this machine. ${link('Open the built-in inbox', href)}`,
	inboxClosed: parts`No mail server is set up, and the built-in inbox can’t be opened through a proxy or from another machine. Whoever runs this site must set ${code('SMTP_URL')} or ${code('MAIL_URL')}.`
};
