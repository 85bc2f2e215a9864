import { and, desc, eq, exists, inArray, lte, sql, type SQL } from 'drizzle-orm';
import { TimeSpan } from 'oslo';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { outbox, type MailStatus } from '../db/schema';
import { now } from '../time';

export type OutboxRow = typeof outbox.$inferSelect;

export const LEASE = new TimeSpan(45, 's');
const FIRST_RETRY = new TimeSpan(5, 's');
const SLOWEST_RETRY = new TimeSpan(15, 'm');
const GIVE_UP_AFTER = new TimeSpan(24, 'h');
export const FINISHED_MAIL_LIFETIME = new TimeSpan(7, 'd');

/** Goes in the same batch as the change that it tells of, so a crash can't part them. */
export function queueMail(
	db: Database,
	mail: Pick<OutboxRow, 'kind' | 'userId' | 'recipient'> &
		Partial<Pick<OutboxRow, 'landingPath' | 'isOverLimit'>>
): Statement {
	return db.insert(outbox).values({ ...mail, createdAt: now(), dueAtMs: Date.now() });
}

export function dropVerificationMail(db: Database, userId: string): Statement {
	return db
		.delete(outbox)
		.where(
			and(eq(outbox.userId, userId), eq(outbox.kind, 'verification'), eq(outbox.status, 'queued'))
		);
}

/** Takes due rows for this sender alone. Newest first: a visitor who waits goes before a backlog. */
export function leaseDueMail(db: Database, count: number): Promise<OutboxRow[]> {
	const due = db
		.select({ id: outbox.id })
		.from(outbox)
		.where(lte(outbox.dueAtMs, Date.now()))
		.orderBy(desc(outbox.dueAtMs))
		.limit(count);
	return db
		.update(outbox)
		.set({ dueAtMs: Date.now() + LEASE.milliseconds(), attempts: sql`attempts + 1` })
		.where(inArray(outbox.id, due))
		.returning();
}

/** Matches the row unless it was dropped, or another sender has taken it since. */
export function isLeased(row: OutboxRow): SQL | undefined {
	return and(eq(outbox.id, row.id), eq(outbox.attempts, row.attempts));
}

export function holdsLease(db: Database, row: OutboxRow): SQL {
	return exists(db.select({ id: outbox.id }).from(outbox).where(isLeased(row)));
}

export function finished(status: MailStatus): Partial<OutboxRow> & { status: MailStatus } {
	return { status, dueAtMs: null, finishedAt: now() };
}

export function retriedLater(row: OutboxRow): Partial<OutboxRow> & { status: MailStatus } {
	if (now() - row.createdAt >= GIVE_UP_AFTER.seconds()) return finished('failed');
	const backoff = FIRST_RETRY.milliseconds() * 2 ** (row.attempts - 1);
	// The jitter keeps the mail of one outage from coming back all at once.
	const delay = Math.min(backoff, 0.8 * SLOWEST_RETRY.milliseconds()) * (1 + Math.random() / 4);
	return { status: 'queued', dueAtMs: Date.now() + Math.round(delay) };
}
