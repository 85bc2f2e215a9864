import { and, inArray, isNull, lte, sql, type SQL } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { deleteUsers } from '../../auth/delete-users';
import { ACTIVITY_LIFETIME, unverifiedCutoff } from '../../auth/lifetimes';
import { NO_PENDING_CHANGE } from '../../auth/user';
import type { Database } from '../../db/client';
import {
	activity,
	whereClaim,
	whereEvent,
	outbox,
	rateLimit,
	session,
	token,
	user
} from '../../db/schema';
import { hasHandlers } from '../../events/queue';
import { FINISHED_MAIL_LIFETIME } from '../../mail/outbox';
import type { Services } from '../../services';
import { now } from '../../time';

// Each chunk blocks other writes while it runs, so it is small. The next sweep takes what is left.
const CHUNK_ROWS = 500;
const MAX_CHUNKS = 200;

/**
 * Deletes expired rows, and counts them. It only frees space: every read checks expiry itself.
 * It starts no chunk after `deadlineMs`, which is a time of `performance.now()`.
 */
export async function sweep({ db, options }: Services, deadlineMs = Infinity): Promise<number> {
	const mailEnd = now() - FINISHED_MAIL_LIFETIME.seconds();
	const whereDueEvent = sql`${whereEvent} and ${lte(outbox.dueAtMs, Date.now())}`;
	const steps = [
		() => deleteChunk(db, token, lte(token.expiresAt, now())),
		() => deleteChunk(db, session, lte(session.expiresAt, now())),
		() => deleteOldClaims(db),
		() => forgetOldChanges(db),
		() => deleteChunk(db, outbox, lte(outbox.finishedAt, mailEnd)),
		// The command queues events for any app. Without handlers, nothing else looks at them.
		...(hasHandlers(options) ? [] : [() => deleteChunk(db, outbox, whereDueEvent)]),
		() => deleteChunk(db, rateLimit, lte(rateLimit.fullAtMs, Date.now())),
		() => deleteChunk(db, activity, lte(activity.createdAt, now() - ACTIVITY_LIFETIME.seconds()))
	];
	let swept = 0;
	for (const step of steps) {
		for (let chunks = 0; chunks < MAX_CHUNKS && performance.now() < deadlineMs; chunks++) {
			const rows = await step();
			swept += rows;
			if (rows < CHUNK_ROWS) break;
			// Calls to a database file block the event loop, so pause here to let requests run.
			await new Promise((resolve) => setTimeout(resolve));
		}
	}
	return swept;
}

async function deleteChunk(db: Database, table: SQLiteTable, whereExpired: SQL): Promise<number> {
	const { rowsAffected } = await db.delete(table).where(whereInChunk(db, table, whereExpired));
	return rowsAffected;
}

async function deleteOldClaims(db: Database): Promise<number> {
	const ids = db
		.select({ id: user.id })
		.from(user)
		.where(and(whereClaim, isNull(user.keptEmail), lte(user.createdAt, unverifiedCutoff())))
		.orderBy(user.createdAt)
		.limit(CHUNK_ROWS);
	const [first, ...rest] = deleteUsers(db, ids);
	const results = await db.batch([first, ...rest]);
	return results[results.length - 1].rowsAffected;
}

async function forgetOldChanges(db: Database): Promise<number> {
	const whereOld = lte(user.pendingEmailAt, unverifiedCutoff());
	const { rowsAffected } = await db
		.update(user)
		.set(NO_PENDING_CHANGE)
		.where(whereInChunk(db, user, whereOld));
	return rowsAffected;
}

function whereInChunk(db: Database, table: SQLiteTable, whereExpired: SQL): SQL {
	const rowid = sql`rowid`;
	return inArray(rowid, db.select({ rowid }).from(table).where(whereExpired).limit(CHUNK_ROWS));
}
