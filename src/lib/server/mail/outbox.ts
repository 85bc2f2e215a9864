import { and, desc, eq, exists, gt, inArray, isNull, lte, sql, type SQL } from 'drizzle-orm';
import { TimeSpan } from 'oslo';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { outbox, whereMail, type MailStatus } from '../db/schema';
import { withoutTokens } from '../log';
import { now } from '../time';
import { takeProbeTurn, endPause, whereNotPaused, pauseReason } from './pause';

export type OutboxRow = typeof outbox.$inferSelect;

/** A probe is the one message that is tried while sending is paused. */
export type LeasedRow = OutboxRow & { isProbe?: boolean };

export type MailState = Partial<OutboxRow> & { status: MailStatus };

export const LEASE = new TimeSpan(45, 's');
const FIRST_RETRY = new TimeSpan(5, 's');
const SLOWEST_RETRY = new TimeSpan(15, 'm');
const GIVE_UP_AFTER = new TimeSpan(24, 'h');
export const FINISHED_MAIL_LIFETIME = new TimeSpan(7, 'd');
const MAX_REPLY_LENGTH = 500;

/**
 * Put this in the same transaction as the change that the mail is about. A crash then keeps both or
 * neither.
 */
export function queueMail(
	db: Database,
	mail: Pick<OutboxRow, 'kind' | 'userId'> & {
		recipient: string | SQL;
		language?: string | SQL;
	} & Partial<Pick<OutboxRow, 'landingPath' | 'isOverLimit' | 'payload'>>
): Statement {
	// During a pause the row starts with a reply, so that it shows as delayed before any attempt.
	return db
		.insert(outbox)
		.values({ ...mail, reply: pauseReason(db), createdAt: now(), dueAtMs: Date.now() });
}

export function dropVerificationMail(db: Database, userId: string): Statement {
	return dropQueuedMail(db, 'verification', eq(outbox.userId, userId));
}

export function dropQueuedMail(db: Database, kind: OutboxRow['kind'], condition: SQL): Statement {
	return db
		.delete(outbox)
		.where(and(condition, eq(outbox.kind, kind), eq(outbox.status, 'queued')));
}

/** Takes due rows for this sender alone. During a pause it takes one probe, or nothing. */
export async function leaseDueMail(db: Database, count: number): Promise<LeasedRow[]> {
	const [rows, claimed] = await db.batch([
		lease(db, count, and(whereMail, whereNotPaused(db))),
		takeProbeTurn(db, LEASE)
	]);
	return claimed.length > 0 ? leaseProbe(db) : rows;
}

async function leaseProbe(db: Database): Promise<LeasedRow[]> {
	// Mail with a broken template never reaches the mail server. If we made it due each time, it
	// would be chosen as every probe, and the pause would never end.
	const whereWritable = sql`${outbox.fault} is not 'template'`;
	const [, [row]] = await db.batch([
		// Makes all waiting mail due, so that it goes as soon as the pause ends.
		db.update(outbox).set({ dueAtMs: Date.now() }).where(and(whereSafeToHurry(), whereWritable)),
		lease(db, 1, whereMail)
	]);
	if (row) return [{ ...row, isProbe: true }];
	// There is no mail to try. End the pause, or the next mail would look delayed for no reason.
	await endPause(db);
	return [];
}

/** Newest first: a visitor who waits goes before a backlog. */
export function lease(db: Database, count: number, condition: SQL | undefined) {
	const due = db
		.select({ id: outbox.id })
		.from(outbox)
		.where(and(whereDue(), condition))
		.orderBy(desc(outbox.dueAtMs))
		.limit(count);
	return db
		.update(outbox)
		.set({ dueAtMs: Date.now() + LEASE.milliseconds(), attempts: sql`attempts + 1` })
		.where(inArray(outbox.id, due))
		.returning();
}

function whereDue(): SQL {
	return lte(outbox.dueAtMs, Date.now());
}

/**
 * Matches mail that can safely be made due now. A row that is due sooner may be in the hands of a
 * sender, and would then be sent twice.
 */
export function whereSafeToHurry(): SQL | undefined {
	return and(whereMail, gt(outbox.dueAtMs, Date.now() + LEASE.milliseconds()));
}

/** Matches the row unless it was dropped, or another sender has taken it since. */
export function whereLeased(row: OutboxRow): SQL | undefined {
	return and(eq(outbox.id, row.id), eq(outbox.attempts, row.attempts), eq(outbox.status, 'queued'));
}

export function whereLeaseHeld(db: Database, row: OutboxRow): SQL {
	return exists(db.select({ id: outbox.id }).from(outbox).where(whereLeased(row)));
}

/**
 * Keeps only the first time. A later time would show the visitor that the message was sent again.
 */
export function markHandedOver(db: Database, row: OutboxRow) {
	return db
		.update(outbox)
		.set({ handedOverAt: now() })
		.where(and(eq(outbox.id, row.id), isNull(outbox.handedOverAt)));
}

/** Gives the pause's reason to mail that has not been tried, so that it shows as delayed. */
export function markDelayed(db: Database): Statement {
	return db
		.update(outbox)
		.set({ reply: pauseReason(db) })
		.where(and(whereMail, whereDue(), isNull(outbox.reply)));
}

/**
 * Mail is normally given up after a failed attempt. During a pause it gets no attempts, so we do it
 * here.
 */
export function giveUpOldMail(db: Database) {
	return db
		.update(outbox)
		.set(finished('failed'))
		.where(and(whereMail, whereDue(), lte(outbox.createdAt, now() - GIVE_UP_AFTER.seconds())))
		.returning();
}

/** Gives up on a leased row as `outbox drop` does, so an operator sees why and can still retry it. */
export function withholdMail(db: Database, row: OutboxRow, reply: string) {
	return db
		.update(outbox)
		.set({ ...finished('failed'), droppedAt: now(), reply })
		.where(whereLeased(row));
}

export function finished(status: MailStatus): MailState {
	return { status, dueAtMs: null, finishedAt: now() };
}

export function retriedLater(row: OutboxRow, delayMs = backoffMs(row)): MailState {
	if (now() - row.createdAt >= GIVE_UP_AFTER.seconds()) return finished('failed');
	return { status: 'queued', dueAtMs: Date.now() + delayMs };
}

/** Makes another program's words fit to store and to log. */
export function toReply(text: string): string {
	return withoutTokens(text).slice(0, MAX_REPLY_LENGTH);
}

export function backoffMs({ attempts }: OutboxRow): number {
	const backoff = FIRST_RETRY.milliseconds() * 2 ** (attempts - 1);
	// The jitter keeps the mail of one outage from coming back all at once.
	return Math.round(
		Math.min(backoff, 0.8 * SLOWEST_RETRY.milliseconds()) * (1 + Math.random() / 4)
	);
}
