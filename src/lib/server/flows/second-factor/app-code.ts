// The codes of an authenticator app (TOTP, RFC 6238). Time is cut into steps of 30 seconds, and
// each step has one code. oslo's own TOTP check allows no drift and accepts a code twice.
import { base32 } from 'oslo/encoding';
import { generateHOTP } from 'oslo/otp';
import { isSameSecret } from '../../auth/digest';
import { parseCode } from '../../auth/token';
import { now } from '../../time';

const STEP_SECONDS = 30;
const DIGITS = 6;
const SECRET_BYTES = 20;
/** A longer name would make the QR code too fine to scan. */
const MAX_NAME_LENGTH = 40;

/** In base 32, as apps take it. */
export function generateSecret(): string {
	return base32.encode(crypto.getRandomValues(new Uint8Array(SECRET_BYTES)));
}

export function parseAppCode(typed: string): string | undefined {
	return parseCode(typed, DIGITS);
}

/** The step that has this code. We accept the steps just before and after now, as clocks differ. */
export async function findStep(secret: string, code: string): Promise<number | undefined> {
	const current = Math.floor(now() / STEP_SECONDS);
	const steps = [current - 1, current, current + 1];
	const key = base32.decode(secret);
	const codes = await Promise.all(steps.map((step) => generateHOTP(key, step, DIGITS)));
	return steps.findLast((_, index) => isSameSecret(code, codes[index]));
}

/** What the QR code holds. A space must be %20, because some apps would show a "+". */
export function setUpLink(appName: string, email: string, secret: string): string {
	// In this format, a colon ends the name.
	const name = [...appName.replaceAll(':', '')].slice(0, MAX_NAME_LENGTH).join('');
	const issuer = encodeURIComponent(name);
	return `otpauth://totp/${issuer}:${encodeURIComponent(email)}?secret=${secret}&issuer=${issuer}`;
}
