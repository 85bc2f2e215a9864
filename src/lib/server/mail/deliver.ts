import { eq } from 'drizzle-orm';
import { commit } from '../db/commit';
import { outbox, token } from '../db/schema';
import { unwrap } from '../errors';
import { log } from '../log';
import type { Services } from '../services';
import { isAppMail, TemplateError } from './app-mail';
import { compose } from './compose';
import type { Draft } from './drafts/draft';
import type { Stage } from './fault';
import { wordsForMail } from './language';
import { subjectOf } from './message';
import {
	backoffMs,
	finished,
	giveUpOldMail,
	whereLeaseHeld,
	whereLeased,
	markDelayed,
	markHandedOver,
	retriedLater,
	toReply,
	type LeasedRow,
	type MailState,
	type OutboxRow
} from './outbox';
import { endPause, pauseSending, probeNow } from './pause';
import { referenceFor } from './reference';
import type { Outcome, Transport } from './transport';

// A spam filter seldom changes its mind, and sending it the same mail again harms our reputation.
const MAX_REJECTIONS = 3;

/**
 * Makes one attempt at a leased row. If the database fails, the lease runs out and brings it back.
 * The send is cancelled at `deadlineMs`, which is a time of `performance.now()`.
 */
export async function deliver(
	services: Services,
	transport: Transport,
	row: LeasedRow,
	deadlineMs?: number
): Promise<void> {
	try {
		const draft = await prepare(services, row).catch((error: unknown) =>
			recordTemplateError(services, row, error)
		);
		if (draft) {
			const outcome = await send(services, transport, row, draft, deadlineMs);
			await record(services, row, draft, outcome);
		} else if (row.isProbe) {
			// Nothing was tried, so another message takes this turn.
			await probeNow(services.db);
		}
	} catch (error) {
		log('error', 'mail', { id: row.id, kind: row.kind, error: unwrap(error).message });
	}
}

async function send(
	services: Services,
	transport: Transport,
	row: LeasedRow,
	{ message, recipient = row.recipient }: Draft,
	deadlineMs?: number
): Promise<Outcome> {
	const notes: Promise<unknown>[] = [];
	const missed: Stage[] = [];
	const onStage = (stage: Stage) =>
		notes.push(noteStage(services, row, stage).catch(() => missed.push(stage)));
	const reference = referenceFor(services.config, { ...row, recipient });
	const outcome = await transport.send(recipient, message, { reference, deadlineMs, onStage });
	await Promise.all(notes);
	// Save any progress that we failed to save, or the waiting page could reveal a spam rejection.
	for (const stage of missed) await noteStage(services, row, stage);
	return outcome;
}

/**
 * Records how far a send has come, without waiting for the mail server's reply to the content. A
 * spam filter may be slow with only one kind of message. If the waiting page showed that delay, a
 * stranger could tell which kind was sent, and so whether the address has an account.
 */
async function noteStage({ db }: Services, row: LeasedRow, stage: Stage): Promise<void> {
	if (stage === 'envelope' && row.isProbe) await endPause(db);
	// Only a verification has a waiting page.
	if (stage === 'content' && row.kind === 'verification') await markHandedOver(db, row);
}

async function prepare(services: Services, row: OutboxRow): Promise<Draft | undefined> {
	const { db } = services;
	const draft = await compose(services, await wordsForMail(services, row), row);
	if (!draft) {
		await db.delete(outbox).where(whereLeased(row));
		return undefined;
	}
	// Operators see the stored subject, and an app's subject can quote the payload.
	const subject = isAppMail(row) ? null : subjectOf(draft.message);
	const isStored = await commit(db, {
		when: [whereLeaseHeld(db, row), ...(draft.when ?? [])],
		write: [
			db.update(outbox).set({ subject, recipient: draft.recipient }).where(whereLeased(row)),
			...(draft.write ?? []),
			...(draft.token ? [db.insert(token).values(draft.token)] : [])
		]
	});
	if (isStored) return draft;
	// Something changed while we were deciding, so decide again soon.
	await db.update(outbox).set(retriedLater(row)).where(whereLeased(row));
	return undefined;
}

/** Counts as a failed attempt: the next release of the app may fix the template. */
async function recordTemplateError(
	{ db }: Services,
	row: OutboxRow,
	error: unknown
): Promise<undefined> {
	if (!(error instanceof TemplateError)) throw error;
	const state: MailState = {
		...retriedLater(row),
		reply: toReply(error.message),
		fault: 'template'
	};
	logState({ ...row, ...state });
	await db.update(outbox).set(state).where(whereLeased(row));
}

async function record(
	services: Services,
	row: OutboxRow,
	draft: Draft,
	outcome: Outcome
): Promise<void> {
	const { db } = services;
	const { result, fault = null } = outcome;
	const reply = toReply(withoutSecrets(outcome.reply, row, draft));
	const state = { ...nextState(row, outcome), reply, fault };
	// Back to what it was before this attempt. If an earlier attempt was handed over, that stays: the
	// page must not show that there was a retry.
	if (outcome.isContentUnread) state.handedOverAt = row.handedOverAt;
	logState({ ...row, ...state });
	// The pause comes first, or another sender would take this row again at once.
	if (outcome.isUnreachable) await pause(services, reply);

	// This notice is the last row that names a deleted account.
	const leavesNoTrace = row.kind === 'account-deleted' && result === 'sent';
	// This mail surely did not arrive, so delete its link. Each live code is one more that a guesser
	// could hit.
	const unsent = result === 'refused' || result === 'deferred' ? draft.token : undefined;
	await db.batch([
		leavesNoTrace
			? db.delete(outbox).where(whereLeased(row))
			: db.update(outbox).set(state).where(whereLeased(row)),
		...(unsent ? [db.delete(token).where(eq(token.id, unsent.id))] : [])
	]);
}

function nextState(row: OutboxRow, outcome: Outcome): MailState {
	const { result, fault, isUnreachable, retryAfterMs = 0 } = outcome;
	if (result === 'sent') return { ...finished(result), payload: null };
	// Unsent mail keeps its payload, since an operator can retry it.
	if (result === 'refused') return finished(result);
	// The pause holds back all mail, so this message needs no delay of its own.
	if (isUnreachable) return retriedLater(row, 0);
	if (fault !== 'content') return retriedLater(row, Math.max(backoffMs(row), retryAfterMs));
	const rejections = row.rejections + 1;
	return { ...(rejections < MAX_REJECTIONS ? retriedLater(row) : finished('failed')), rejections };
}

async function pause({ db }: Services, reply: string): Promise<void> {
	const [, , givenUp] = await db.batch([
		pauseSending(db, reply),
		markDelayed(db),
		giveUpOldMail(db)
	]);
	givenUp.forEach(logState);
}

function logState({ id, kind, status, attempts, reply }: OutboxRow): void {
	const level = status === 'sent' ? 'info' : status === 'queued' ? 'warn' : 'error';
	log(level, 'mail', { id, kind, status, attempts, reply });
}

/** Spam filters quote what they object to. */
function withoutSecrets(reply: string, row: OutboxRow, { message }: Draft): string {
	// `toReply` knows our own tokens by their look, but not what is secret in an app's link.
	if (isAppMail(row))
		return message.links.reduce((text, { url }) => text.replaceAll(url, '[link]'), reply);
	return message.code ? reply.replaceAll(message.code, '[code]') : reply;
}
