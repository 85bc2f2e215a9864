// Asking for a sign-in link is a sign-up with no password: see `flows/sign-in-by-link/`.
import type { Config } from '../config';
import type { Services } from '../services';
import { hasPassword } from './password-hash';
import { findUser, type UserRow } from './user';
import type { SignedIn } from './visitor';

/** Longer than a sign-up's code, because this one can open an account that exists. */
export const SIGN_IN_CODE_LENGTH = 12;

/** Once the setting is off, such a claim is an ordinary one. So is an imported user, always. */
export function isLinkRequest(config: Config, row: UserRow): boolean {
	return config.signInByLink && !row.emailVerified && !hasPassword(row) && row.keptEmail === null;
}

/** Whether this browser is waiting for a sign-in link. With the setting off, it reads nothing. */
export async function holdsLinkRequest(
	{ db, config }: Services,
	visitor: SignedIn
): Promise<boolean> {
	const row = config.signInByLink ? await findUser(db, visitor.user.id) : undefined;
	return row !== undefined && isLinkRequest(config, row);
}
