import { eq } from 'drizzle-orm';
import { commit } from '../db/commit';
import { outbox, token } from '../db/schema';
import { unwrap } from '../errors';
import { log, withoutTokens } from '../log';
import type { Services } from '../services';
import { compose, type Draft } from './compose';
import { finished, holdsLease, isLeased, retriedLater, type OutboxRow } from './outbox';
import type { Outcome, Transport } from './transport';

const MAX_REPLY_LENGTH = 500;

/** Makes one attempt at a leased row. If the database fails, the lease runs out and brings it back. */
export async function deliver(
	services: Services,
	transport: Transport,
	row: OutboxRow
): Promise<void> {
	try {
		const draft = await prepare(services, row);
		if (!draft) return;
		await record(services, row, draft, await transport.send(row.recipient, draft.message));
	} catch (error) {
		log('error', 'mail', { id: row.id, kind: row.kind, error: unwrap(error).message });
	}
}

async function prepare(services: Services, row: OutboxRow): Promise<Draft | undefined> {
	const { db } = services;
	const draft = await compose(services, row);
	if (!draft) {
		await db.delete(outbox).where(isLeased(row));
		return undefined;
	}
	const isStored = await commit(db, {
		when: [holdsLease(db, row), ...(draft.when ?? [])],
		write: [
			db.update(outbox).set({ subject: draft.message.subject }).where(isLeased(row)),
			...(draft.write ?? []),
			...(draft.token ? [db.insert(token).values(draft.token)] : [])
		]
	});
	if (isStored) return draft;
	// Something changed while we were deciding, so decide again soon.
	await db.update(outbox).set(retriedLater(row)).where(isLeased(row));
	return undefined;
}

async function record(
	{ db }: Services,
	row: OutboxRow,
	draft: Draft,
	outcome: Outcome
): Promise<void> {
	const { result } = outcome;
	const state = result === 'sent' || result === 'refused' ? finished(result) : retriedLater(row);
	const reply = withoutSecrets(outcome.reply, draft).slice(0, MAX_REPLY_LENGTH);
	const fields = {
		id: row.id,
		kind: row.kind,
		status: state.status,
		attempts: row.attempts,
		reply
	};
	log(result === 'sent' ? 'info' : state.status === 'queued' ? 'warn' : 'error', 'mail', fields);

	// This notice is the last row that names a deleted account.
	const leavesNoTrace = row.kind === 'account-deleted' && result === 'sent';
	// A code that surely reached nobody would only be one more for a guesser to hit.
	const unsent = result === 'refused' || result === 'deferred' ? draft.token : undefined;
	await db.batch([
		leavesNoTrace
			? db.delete(outbox).where(isLeased(row))
			: db
					.update(outbox)
					.set({ ...state, reply })
					.where(isLeased(row)),
		...(unsent ? [db.delete(token).where(eq(token.id, unsent.id))] : [])
	]);
}

/** Spam filters quote what they object to. */
function withoutSecrets(reply: string, { message }: Draft): string {
	return withoutTokens(message.code ? reply.replaceAll(message.code, '[code]') : reply);
}
