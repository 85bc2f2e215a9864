// Every link belongs to a user row. A link to finish signing up belongs to a placeholder: a row
// that nobody can sign in to, so nobody can move it to another address and cancel the link.
import { notLike } from 'drizzle-orm';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { user } from '../db/schema';
import { now } from '../time';
import { sha256 } from './digest';
import { NO_PASSWORD } from './password-hash';

const PREFIX = 'placeholder-';

/**
 * A placeholder must not count as a claim. Sign-in tries only the newest claim, and a reset makes a
 * placeholder only when there is no account. So a stranger could sign up, ask for a reset, and try
 * to sign in: if that failed, the address would have no account.
 */
export const whereNotPlaceholder = notLike(user.id, `${PREFIX}%`);

/** As `whereNotPlaceholder` sees it: SQL's `like` ignores case. */
export function isPlaceholderId(id: string): boolean {
	return id.toLowerCase().startsWith(PREFIX);
}

/** An address has only one placeholder, however many links are asked for. */
export function placeholderId(email: string): string {
	return PREFIX + sha256(email).slice(0, 32);
}

/** The sweep deletes it with the old claims. */
export function savePlaceholder(db: Database, email: string): Statement {
	return db
		.insert(user)
		.values({ id: placeholderId(email), email, passwordHash: NO_PASSWORD, createdAt: now() })
		.onConflictDoUpdate({ target: user.id, set: { createdAt: now() } });
}
