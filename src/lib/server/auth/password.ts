import commonPasswordsJson from '@zxcvbn-ts/language-common/src/passwords.json?raw';
import type { Config } from '../config';
import { invalid, type Invalid, type Result } from '../result';

const MAX_LENGTH = 256;

/** Checks a password that is being chosen. */
export function checkNewPassword(
	{ passwordMinLength }: Config,
	{ password, email, field = 'password' }: { password: string; email: string; field?: string }
): { ok: true } | Invalid {
	const length = lengthOf(password);
	const folded = password.toLowerCase().trim();
	if (length === 0) return invalid(field, 'Enter a password.');
	if (length < passwordMinLength) {
		return invalid(
			field,
			`The password is too short. Use at least ${passwordMinLength} characters.`
		);
	}
	if (length > MAX_LENGTH) {
		return invalid(field, `The password is too long. Use at most ${MAX_LENGTH} characters.`);
	}
	if (folded === email) return invalid(field, 'The password can’t be your email address.');
	// Searched as text: parsing the list would keep some 50,000 strings in memory.
	if (commonPasswordsJson.includes(JSON.stringify(folded))) {
		return invalid(field, 'That password is too common. Try a few unrelated words.');
	}
	return { ok: true };
}

/** Checks a password that is about to be tried. Stricter rules could lock out older accounts. */
export function checkTypedPassword(password: string): Result {
	const length = lengthOf(password);
	if (length === 0) return invalid('password', 'Enter your password.');
	if (length > MAX_LENGTH) {
		return invalid(
			'password',
			`That is too long: a password has at most ${MAX_LENGTH} characters.`
		);
	}
	return { ok: true };
}

function lengthOf(password: string): number {
	return [...password.normalize('NFC')].length;
}
