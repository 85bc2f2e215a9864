import {
	and,
	desc,
	eq,
	exists,
	gt,
	inArray,
	isNotNull,
	ne,
	notExists,
	sql,
	type SQL
} from 'drizzle-orm';
import { buildOnce } from '../db/build-once';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { whereClaim, whereEnabled, whereVerified, token, user } from '../db/schema';
import { now } from '../time';
import { whereKeptAtAddress } from './kept-user';
import { LINK_LIFETIME, unverifiedCutoff } from './lifetimes';
import { generateIdFromEntropySize } from './lucia';
import { whereNotPlaceholder } from './placeholder';

export type UserRow = typeof user.$inferSelect;

export const NO_PENDING_CHANGE = { pendingEmail: null, pendingEmailAt: null };

const CLAIMS_TRIED = 3;

const selectUser = buildOnce((db) =>
	db
		.select()
		.from(user)
		.where(eq(user.id, sql.placeholder('id')))
		.prepare()
);

const selectVerifiedUser = buildOnce((db) =>
	db
		.select()
		.from(user)
		.where(and(eq(user.email, sql.placeholder('email')), whereVerified))
		.prepare()
);

export function findUser(db: Database, id: string): Promise<UserRow | undefined> {
	return selectUser(db).get({ id });
}

export function findVerifiedUser(db: Database, email: string): Promise<UserRow | undefined> {
	return selectVerifiedUser(db).get({ email });
}

/** A kept user, then the newest. Only a few, since trying a password on each one costs a hash. */
export function findNewestClaims(db: Database, email: string): Promise<UserRow[]> {
	return db
		.select()
		.from(user)
		.where(and(eq(user.email, email), whereLiveClaim(), whereEnabled))
		.orderBy(desc(whereKeptAtAddress), desc(user.createdAt), desc(sql`rowid`))
		.limit(CLAIMS_TRIED);
}

export function generateUserId(): string {
	return generateIdFromEntropySize(10);
}

export function whereLiveClaim(): SQL {
	const notExpired = sql`(${gt(user.createdAt, unverifiedCutoff())} or ${isNotNull(user.keptEmail)})`;
	return sql`(${whereClaim} and ${notExpired} and ${whereNotPlaceholder})`;
}

export function whereLiveChange(): SQL {
	return sql`coalesce(${user.pendingEmailAt} > ${unverifiedCutoff()}, 1)`;
}

/** The address that a user is waiting to verify, if any. `find-session.ts` has this in SQL. */
export function awaitedAddress(row: UserRow): string | null {
	const since = row.emailVerified ? (row.pendingEmailAt ?? now()) : row.createdAt;
	if (since <= unverifiedCutoff() && !row.keptEmail) return null;
	return row.emailVerified ? row.pendingEmail : row.email;
}

/** Makes a claim or a pending change last as long as a link that is sent now. */
export function extendUntilLinkExpires(db: Database, row: UserRow): Statement[] {
	const since = unverifiedCutoff() + LINK_LIFETIME[awaitedPurpose(row)].seconds();
	const column = row.emailVerified ? 'pendingEmailAt' : 'createdAt';
	if (row.keptEmail || (row[column] ?? since) >= since) return [];
	return [
		db
			.update(user)
			.set({ [column]: since })
			.where(eq(user.id, row.id))
	];
}

/** The purpose of the link that verifies `awaitedAddress`. */
export function awaitedPurpose(row: Pick<UserRow, 'emailVerified'>): 'sign-up' | 'change' {
	return row.emailVerified ? 'change' : 'sign-up';
}

/** `awaitedAddress` as a condition. */
export function whereAwaiting(db: Database, userId: string, email: string): SQL {
	const asClaim = sql`${whereLiveClaim()} and ${eq(user.email, email)}`;
	const asChange = sql`${whereLiveChange()} and ${eq(user.pendingEmail, email)}`;
	return whereUserMatches(db, userId, sql`(${asClaim} or ${asChange})`);
}

/** The password that was checked is still this user's, and still for this address. */
export function whereUnchanged(db: Database, row: UserRow, upgradedHash = row.passwordHash): SQL {
	return whereUserMatches(
		db,
		row.id,
		inArray(user.passwordHash, [row.passwordHash, upgradedHash]),
		eq(user.email, row.email),
		eq(user.emailVerified, row.emailVerified)
	);
}

export function whereHasAccount(db: Database, email: string): SQL {
	return exists(
		db
			.select({ id: user.id })
			.from(user)
			.where(and(eq(user.email, email), whereVerified))
	);
}

/** Nobody has verified the address, and no other user has an undo link for it. */
export function whereAddressFreeFor(db: Database, userId: string, email: string): SQL {
	const reservation = db
		.select({ id: token.id })
		.from(token)
		.where(
			and(
				eq(token.email, email),
				eq(token.purpose, 'undo'),
				gt(token.expiresAt, now()),
				ne(token.userId, userId)
			)
		);
	return sql`(not ${whereHasAccount(db, email)} and ${notExists(reservation)})`;
}

export function whereUserMatches(db: Database, id: string, ...conditions: SQL[]): SQL {
	return exists(
		db
			.select({ id: user.id })
			.from(user)
			.where(and(eq(user.id, id), ...conditions))
	);
}
