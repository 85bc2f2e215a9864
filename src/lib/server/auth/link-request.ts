// Asking for a sign-in link is a sign-up with no password: see `flows/sign-in-by-link/`.
import type { Config } from '../config';
import { hasPassword } from './password-hash';
import type { UserRow } from './user';

/** Longer than a sign-up's code, because this one can open an account that exists. */
export const SIGN_IN_CODE_LENGTH = 12;

/**
 * Once the setting is off, such a claim is an ordinary one. So is an imported user, always.
 * `find-session.ts` has this in SQL.
 */
export function isLinkRequest(config: Config, row: UserRow): boolean {
	return config.signInByLink && !row.emailVerified && !hasPassword(row) && row.keptEmail === null;
}
