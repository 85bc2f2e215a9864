// Why a form was refused. A refusal that only one form can give is with that form's page.
import type { Duration } from '../values';
import { asDuration } from './formats';

export const refusals = {
	address: {
		ipAddress: 'The address has an IP address in place of a domain such as example.com.',
		empty: 'Enter your email address: the field is empty.',
		lineBreak: 'The address has a line break in it.',
		severalAddresses: 'That is more than one address. Enter only one.',
		noAtSign: 'The address has no @. It should look like name@example.com.',
		severalAtSigns: 'The address has more than one @.',
		space: 'The address has a space in it.',
		controlCharacter: 'The address has a hidden control character in it. Type it again.',
		comma: 'The address has a comma in it. Did you mean a dot?',
		quotationMark: 'The address has a quotation mark in it.',
		bracket: 'The address has a bracket in it.',
		semicolon: 'The address has a semicolon in it.',
		colon: 'The address has a colon in it.',
		backslash: 'The address has a backslash in it.',
		twoDots: 'The address has two dots in a row.',
		nothingBeforeAtSign: 'The address has nothing before the @.',
		nonAsciiLetter:
			'The address has a letter outside a-z before the @, which we can’t send mail to.',
		startsWithDot: 'The address starts with a dot.',
		dotBeforeAtSign: 'The address has a dot just before the @.',
		encodedText: 'The address has encoded text (=?…?=) before the @.',
		noDomain: 'The address has no domain after the @, such as example.com.',
		domainCharacters: 'The domain after the @ can have only letters, digits, hyphens and dots.',
		dotAfterAtSign: 'The address has a dot just after the @.',
		endsWithDot: 'The address ends with a dot.',
		noEnding: 'The domain has no ending such as .com.',
		hyphenAtEdge: 'A part of the domain starts or ends with a hyphen.',
		tooLong: (max: number): string => `The address is over ${max} characters.`,
		localPartTooLong: (max: number): string => `The part before the @ is over ${max} characters.`,
		domainPartTooLong: (max: number): string => `A part of the domain is over ${max} characters.`
	},
	/** A password that is being chosen. */
	newPassword: {
		empty: 'Enter a password.',
		tooShort: (min: number): string => `The password is too short. Use at least ${min} characters.`,
		tooLong: (max: number): string => `The password is too long. Use at most ${max} characters.`,
		sameAsAddress: 'The password can’t be your email address.',
		tooCommon: 'That password is too common. Try a few unrelated words.'
	},
	/** A password that is being tried. */
	password: {
		empty: 'Enter your password.',
		tooLong: (max: number): string => `That is too long: a password has at most ${max} characters.`,
		notCurrent: 'That is not your current password.'
	},
	/** Which rate limit was reached. `tryAgainIn` follows each of these. */
	limits: {
		wrongPasswords: 'There have been too many wrong passwords.',
		passwordTries: 'A password has been sent too many times in a short while.',
		mailToAddress:
			'We have sent several messages to this address. Use the newest one in your mailbox.',
		justSent: 'We have only just sent you a message.',
		mailByUser: 'You have asked for several messages in a short time.',
		resetMail:
			'We have sent several messages to this address. Use the newest one in your mailbox. If none came and the address has a +tag, try it without the tag.',
		mailToMailbox:
			'We have sent many messages to this address and others that differ only by dots or a +tag. If your provider ignores those, use the address without them.',
		mailByNetwork: 'Too many messages have been asked for from your network.',
		wrongCodes: 'There have been too many wrong codes. The link in the message still works.',
		wrongAppCodes: 'There have been too many wrong codes. A recovery code still works.',
		wrongMailedCodes: 'There have been too many wrong codes.',
		wrongPasswordsByNetwork: 'There have been too many wrong passwords from your network.',
		linkTries: 'This link has been tried too many times.',
		passwordBurst: 'Too many passwords have been sent from your network at once.',
		passwordChanges: 'The password has been changed several times in a short while.'
	},
	tryAgainIn: (wait: Duration): string => `You can try again in ${asDuration(wait)}.`
};
