// Every word that a visitor reads. The command, the logs and the built-in inbox are not in here.
// Each feature has a file in `english/`, and the mail is in `english/mail.ts`.
//
// Other languages order and inflect words differently, so a message follows three rules:
// - It is a whole sentence. Code may put one sentence after another, but never builds one.
// - It takes plain values, such as Unix seconds or a `Duration`, and formats them itself.
// - With a link, an address or emphasis in it, it returns parts: see `parts.ts`.
import { account } from './english/account';
import { home, welcome } from './english/home';
import { joining } from './english/joining';
import { mail } from './english/mail';
import { passwordReset } from './english/password-reset';
import { deadLink, problems } from './english/problems';
import { refusals } from './english/refusals';
import { secondFactor } from './english/second-factor';
import { fields, notices, shell } from './english/shared';
import { signIn } from './english/sign-in';
import { signInByLink } from './english/sign-in-by-link';
import { signOut } from './english/sign-out';
import { signUp } from './english/sign-up';
import { undoEmailChange } from './english/undo-email-change';
import { confirmEmailChange, confirmSignUp, verification } from './english/verification';

export const english = {
	language: 'en',
	/** What the language calls itself. */
	languageName: 'English',
	direction: 'ltr' as 'ltr' | 'rtl',

	// One group for each page.
	welcome,
	home,
	signUp,
	verification,
	confirmSignUp,
	signIn,
	signInByLink,
	signOut,
	passwordReset,
	account,
	confirmEmailChange,
	undoEmailChange,
	secondFactor,

	// What several pages share.
	shell,
	fields,
	notices,
	joining,
	refusals,
	problems,
	deadLink,

	mail
};

/** English defines which messages there are. Every other language must have the same ones. */
export type Words = typeof english;

/** A message whose language is not known yet. Whoever shows it passes the reader's words. */
export type Wording = (words: Words) => string;
