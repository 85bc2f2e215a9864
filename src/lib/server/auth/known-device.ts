// OWASP's device cookie. A browser that has signed in to an account gets a password limit of its
// own, so that strangers' wrong guesses can't keep it out. The cookie itself signs nobody in.
import type { Config } from '../config';
import { hmac, isSameSecret } from './digest';
import { saltOf } from './password-hash';
import { generateToken } from './token';
import type { UserRow } from './user';
import type { Visitor } from './visitor';

type Account = Pick<UserRow, 'id' | 'passwordHash'>;

/** The cookie has one mark for each account, since people share computers. */
const MARK = /([0-9a-f]{16})-([0-9a-f]{32})/g;
const MAX_MARKS = 5;

/** This browser's id, if it has signed in to the account since the password was set. */
export function knownDeviceId(
	config: Config,
	visitor: Visitor,
	account: Account
): string | undefined {
	return marksOf(visitor).find((mark) => isFor(config, account, mark))?.deviceId;
}

/** The cookie's new value, for a browser in which a verified user has just signed in. */
export function rememberDevice(config: Config, visitor: Visitor, account: Account): string {
	const deviceId = generateToken().id.slice(0, 16);
	const others = marksOf(visitor).filter((mark) => !isFor(config, account, mark));
	return [{ deviceId, signature: sign(config, account, deviceId) }, ...others]
		.slice(0, MAX_MARKS)
		.map((mark) => `${mark.deviceId}-${mark.signature}`)
		.join('.');
}

interface Mark {
	deviceId: string;
	signature: string;
}

function marksOf({ deviceCookie = '' }: Visitor): Mark[] {
	const found = [...deviceCookie.matchAll(MARK)].slice(0, MAX_MARKS);
	return found.map(([, deviceId, signature]) => ({ deviceId, signature }));
}

function isFor(config: Config, account: Account, { deviceId, signature }: Mark): boolean {
	return isSameSecret(signature, sign(config, account, deviceId));
}

// We sign the password's salt. A new password has a new salt, so old cookies stop counting.
// Upgrading a hash to a higher cost keeps the salt, so they still count after that.
function sign({ secretKey }: Config, { id, passwordHash }: Account, deviceId: string): string {
	return hmac(secretKey, `device ${deviceId} ${id} ${saltOf(passwordHash)}`).slice(0, 32);
}
