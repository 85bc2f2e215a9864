import {
	and,
	asc,
	eq,
	exists,
	gt,
	gte,
	max,
	min,
	sql,
	type Placeholder,
	type SQL
} from 'drizzle-orm';
import { buildOnce } from '../db/build-once';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { token } from '../db/schema';
import { now } from '../time';
import { LINK_LIFETIME } from './lifetimes';
import { liveFactorId } from './proof';
import { generateToken, type TokenRow } from './token';
import type { UserRow } from './user';

/**
 * When the address changes, we save an undo link for the old address in the same transaction.
 * Someone who has stolen the account can't cancel it. This row's secret is never sent: each mail
 * gets a copy of the row, with a secret of its own.
 */
export function saveUndoLink(db: Database, user: UserRow, newEmail: string): Statement[] {
	const expiresAt = now() + LINK_LIFETIME.undo.seconds();
	const latest = db
		.select({ number: max(token.changeNumber) })
		.from(token)
		.where(eq(token.userId, user.id));
	return [
		db.insert(token).values({
			id: generateToken().id,
			userId: user.id,
			email: user.email,
			purpose: 'undo',
			changeNumber: sql`coalesce((${latest}), 0) + 1`,
			exposedHash: user.passwordHash,
			factorId: sql`(${liveFactorId(db, user.id)})`,
			expiresAt
		}),
		// A thief changes A to T, and the owner changes T back to A. T must get no undo link, or the
		// thief could take the account again. So we treat changing back as using A's undo link.
		useUndoLink(db, { userId: user.id, email: newEmail })
	];
}

/** While an old address has a live undo link, nobody else can verify it. This finds that link. */
export function findReservation(db: Database, email: string): Promise<TokenRow | undefined> {
	return selectReservation(db).get({ email, now: now() });
}

const selectReservation = buildOnce((db) => {
	const [email, now] = [sql.placeholder('email'), sql.placeholder('now')];
	return db
		.select()
		.from(token)
		.where(whereLiveUndoLink(now, eq(token.email, email)))
		.orderBy(asc(token.changeNumber))
		.limit(1)
		.prepare();
});

/**
 * Uses an undo link, and cancels the undo links of all later changes. Those of earlier changes
 * stay. After A to B to C, using A's link cancels B's, but using B's leaves A's. So the first owner
 * wins.
 */
export function useUndoLink(
	db: Database,
	{ userId, email }: Pick<TokenRow, 'userId' | 'email'>
): Statement {
	const firstLeft = db
		.select({ number: min(token.changeNumber) })
		.from(token)
		.where(whereLiveUndoLink(now(), eq(token.userId, userId), eq(token.email, email)));
	return db.delete(token).where(and(eq(token.userId, userId), gte(token.changeNumber, firstLeft)));
}

/** The user has left this address, and its undo link has not expired. */
export function whereCanUndoTo(db: Database, userId: string, email: string): SQL {
	const whereOwn = whereLiveUndoLink(now(), eq(token.userId, userId), eq(token.email, email));
	return exists(db.select({ id: token.id }).from(token).where(whereOwn));
}

/** A query for when the last of a user's undo links expires. */
export function lastUndoExpiry(db: Database, userId: string) {
	return db
		.select({ expiresAt: max(token.expiresAt) })
		.from(token)
		.where(whereLiveUndoLink(now(), eq(token.userId, userId)));
}

function whereLiveUndoLink(time: number | Placeholder, ...conditions: SQL[]): SQL | undefined {
	return and(...conditions, eq(token.purpose, 'undo'), gt(token.expiresAt, time));
}
