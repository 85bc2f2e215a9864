import { inArray, type SQLWrapper } from 'drizzle-orm';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { activity, factor, outbox, recoveryCode, session, token, user } from '../db/schema';

/** Deletes users with all their rows. Turso's newer engine would not cascade by itself. */
export function deleteUsers(db: Database, ids: string[] | SQLWrapper): Statement[] {
	const ownRows = [session, token, outbox, activity, factor, recoveryCode].map((table) =>
		db.delete(table).where(inArray(table.userId, ids))
	);
	return [...ownRows, db.delete(user).where(inArray(user.id, ids))];
}
