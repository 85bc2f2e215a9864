import { and, count, desc, eq, getTableColumns, gt, inArray, ne, or, type SQL } from 'drizzle-orm';
import { outbox } from '../db/schema';
import { LEASE, type OutboxRow } from '../mail/outbox';
import { invalid, type Result } from '../result';
import type { Services } from '../services';

export type MailReport = Omit<OutboxRow, 'dueAtMs' | 'landingPath'> & {
	nextAttemptAt: number | null;
};

/** Newest first. Without `all`, only what has not been sent. */
export async function listMail(
	services: Services,
	{ all, limit }: { all: boolean; limit: number }
): Promise<{ total: number; mail: MailReport[] }> {
	const wanted = all ? undefined : ne(outbox.status, 'sent');
	const [{ total }] = await services.db.select({ total: count() }).from(outbox).where(wanted);
	return { total, mail: await findMail(services, wanted, limit) };
}

export async function findMail(
	{ db }: Services,
	condition: SQL | undefined,
	limit: number
): Promise<MailReport[]> {
	// The landing path stays out of reports: it can hold a secret of the app's, such as an invitation.
	const { landingPath: _, ...columns } = getTableColumns(outbox);
	const rows = await db
		.select(columns)
		.from(outbox)
		.where(condition)
		.orderBy(desc(outbox.id))
		.limit(limit);
	return rows.map(({ dueAtMs, ...row }) => ({
		...row,
		nextAttemptAt: dueAtMs && Math.ceil(dueAtMs / 1000)
	}));
}

/** Makes mail due now. A refusal is final, so refused mail goes again only when it is named. */
export async function retryMail(
	services: Services,
	ids: number[]
): Promise<Result<{ retried: number; queued: number }>> {
	const { db } = services;
	const named = ids.length > 0 ? inArray(outbox.id, ids) : undefined;
	const found = await findMail(services, and(named, ne(outbox.status, 'sent')), ids.length);
	const missing = ids.find((id) => !found.some((mail) => mail.id === id));
	if (missing) return invalid('id', `No unsent message has the id ${missing}.`);

	// A row that is due sooner may be leased, and a second sender would send it twice.
	const isWaiting = gt(outbox.dueAtMs, Date.now() + LEASE.milliseconds());
	const isGivenUp = inArray(outbox.status, named ? ['failed', 'refused'] : ['failed']);
	const [{ rowsAffected }, [{ queued }]] = await db.batch([
		db
			.update(outbox)
			.set({ status: 'queued', dueAtMs: Date.now(), finishedAt: null })
			.where(and(named, or(isWaiting, isGivenUp))),
		db
			.select({ queued: count() })
			.from(outbox)
			.where(and(named, eq(outbox.status, 'queued')))
	]);
	services.sendMailSoon();
	return { ok: true, retried: rowsAffected, queued };
}
