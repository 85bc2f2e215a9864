// What an operator can do to a user. Each is recorded as security activity.
import { eq, sql } from 'drizzle-orm';
import { roundUp } from '../../../words/values';
import { asDate, asDuration } from '../../../words/english/formats';
import { recordActivity } from '../../auth/activity';
import { parseAddress } from '../../auth/address';
import { isOnHold, whereNotDisabled } from '../../auth/disabled';
import { lacksInvitation } from '../../auth/join-rule';
import { findKeptUser } from '../../auth/kept-user';
import { LINK_LIFETIME } from '../../auth/lifetimes';
import { endAllSessions } from '../../auth/session';
import type { TokenRow } from '../../auth/token';
import { findReservation, lastUndoExpiry } from '../../auth/undo';
import {
	findUser,
	findVerifiedUser,
	whereAwaiting,
	whereUnchanged,
	whereUserMatches,
	type UserRow
} from '../../auth/user';
import { commit } from '../../db/commit';
import { user } from '../../db/schema';
import { queueEvent } from '../../events/queue';
import { invalid, type Refusal, type Result } from '../../result';
import type { Services } from '../../services';
import { markVerified } from '../common/complete-verification';
import { eraseUser } from '../common/erase-user';

export type Managed = Result<{ id: string; email: string }>;

export const noSuchUser = invalid(
	'id',
	() => 'No user has that id. `mailproof user show ADDRESS` prints a user’s id.'
);
export const changedMeanwhile = invalid(
	'id',
	() => 'That user changed just now. Look again, then repeat this.'
);

/**
 * Verifies with no link. The operator should know that a stranger may have chosen the claim's
 * password. A claim can correct its address at any time, so `address` is the one that they saw.
 */
export async function verifyUser(
	services: Services,
	id: string,
	{ address }: { address?: string } = {}
): Promise<Managed> {
	const { db } = services;
	const row = await findUser(db, id);
	if (!row) return noSuchUser;
	const { email } = row;
	if (row.emailVerified) return invalid('id', () => `That user is already verified, as ${email}.`);
	const seen = parseAddress(address ?? email);
	if (!seen.ok) return seen;
	if (seen.email !== email) {
		return invalid('address', () => `That claim is for ${email} now, not for ${seen.email}.`);
	}

	const { when, write } = markVerified(services, { userId: id, email });
	const done = await commit(db, {
		when: [whereAwaiting(db, id, email), whereNotDisabled(db, id), ...when],
		write: [
			...write,
			queueEvent(db, { name: 'verified', data: { userId: id, email } }),
			recordActivity(db, null, { userId: id, kind: 'operator-verified', detail: email })
		]
	});
	return done ? { ok: true, id, email } : whyNotVerified(services, row);
}

async function whyNotVerified(services: Services, { id, email }: UserRow): Promise<Refusal> {
	const { db } = services;
	const [owner, undo, row] = await Promise.all([
		findVerifiedUser(db, email),
		findReservation(db, email),
		findUser(db, id)
	]);
	if (owner) return invalid('id', () => `${email} already belongs to the user ${owner.id}.`);
	if (undo) return invalid('id', () => describeReservation(undo));
	if (row?.email !== email) return changedMeanwhile;
	if (row.disabledAt) return invalid('id', () => 'That claim is disabled. Enable it first.');
	const closed = await whyAddressIsClosed(services, id, email);
	if (closed) return closed;
	return invalid('id', () => `That claim has expired. ${email} can sign up again.`);
}

export function describeReservation({ email, userId, expiresAt }: TokenRow): string {
	const reason = `the user ${userId} has left it and can still undo that`;
	return `${email} is reserved until ${endOfUndo(expiresAt)}: ${reason}.`;
}

/** When an undo link expires, in words that follow "until". */
export function endOfUndo(expiresAt: number): string {
	if (!isOnHold({ expiresAt })) return asDate(expiresAt);
	return `${asDuration(roundUp(LINK_LIFETIME.undo.seconds()))} after that user is enabled`;
}

/** For an address that has no owner, and still can't be given to this user. */
export async function whyAddressIsClosed(
	services: Services,
	userId: string,
	email: string
): Promise<Refusal | undefined> {
	const kept = await findKeptUser(services.db, email);
	if (kept && kept.id !== userId) {
		const fix = 'To free it, run `user set-address` or `user delete` on that user.';
		return invalid('id', () => `${email} is kept for the imported user ${kept.id}. ${fix}`);
	}
	if (!(await lacksInvitation(services, { userId, email }))) return undefined;
	const fix = 'Run `mailproof invite add` for it first.';
	return invalid('id', () => `SIGN_UP or ALLOWED_DOMAINS keeps ${email} out. ${fix}`);
}

export async function signOutUser({ db }: Services, id: string): Promise<Managed> {
	const row = await findUser(db, id);
	if (!row) return noSuchUser;
	const done = await commit(db, {
		when: [whereUserMatches(db, id, eq(user.email, row.email))],
		write: [
			...endAllSessions(db, id),
			recordActivity(db, null, { userId: id, kind: 'operator-signed-out' })
		]
	});
	return done ? { ok: true, id, email: row.email } : changedMeanwhile;
}

export async function deleteUser(
	services: Services,
	id: string,
	{ force }: { force: boolean }
): Promise<Managed> {
	const { db } = services;
	const row = await findUser(db, id);
	if (!row) return noSuchUser;

	const undoExpiry = lastUndoExpiry(db, id);
	const done = await commit(db, {
		// A thief may be the one who asked for this. Deleting would stop the owner from using the undo
		// link.
		when: [whereUnchanged(db, row), ...(force ? [] : [sql`(${undoExpiry}) is null`])],
		write: [
			...eraseUser(services, row),
			// The app has never heard of a claim, unless it was imported.
			...(row.emailVerified || row.keptEmail
				? [queueEvent(db, { name: 'deleted', data: { userId: id } })]
				: []),
			recordActivity(db, null, { userId: null, kind: 'operator-deleted', detail: id })
		]
	});
	if (done) {
		services.sendMailSoon();
		return { ok: true, id, email: row.email };
	}
	const [{ expiresAt }] = await undoExpiry;
	if (force || !expiresAt) return changedMeanwhile;
	const risk = `That user’s old address can take the account back until ${endOfUndo(expiresAt)}.`;
	return invalid('id', () => `${risk} Wait until then, or use --force.`);
}
