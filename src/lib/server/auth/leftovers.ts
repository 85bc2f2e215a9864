// Someone who signs up twice has two claims (unverified sign-ups). After one is verified, the other
// is a leftover, and its password still signs in to it, even after a change of password.
//
// We delete a leftover only when the visitor has shown its session or its password. If we deleted
// every claim on a verified address, a stranger whose claim vanished would know that the address
// has an account.
import { and, eq, inArray, isNull, type SQLWrapper } from 'drizzle-orm';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { whereClaim, outbox, token, user } from '../db/schema';
import { deleteUsers } from './delete-users';
import { passwordMatches } from './password-hash';
import type { UserRow } from './user';
import type { Visitor } from './visitor';

/** The claim on this address that the visitor's browser is signed in to. */
export function claimInThisBrowser({ user }: Visitor, email: string): Visitor['user'] {
	return user?.emailVerified === false && user.email === email ? user : null;
}

export async function claimsWithPassword(claims: UserRow[], password: string): Promise<UserRow[]> {
	const matching: UserRow[] = [];
	// One at a time, so that a request takes one place in the queue of hashes.
	for (const claim of claims) {
		if (await passwordMatches(password, claim.passwordHash)) matching.push(claim);
	}
	return matching;
}

export function deleteClaims(db: Database, claims: { id: string }[]): Statement[] {
	return claims.flatMap(({ id }) => deleteUsers(db, idIfStillClaim(db, id)));
}

/** The second sign-up of one browser takes over the first one's mail and links, which still work. */
export function replaceClaim(db: Database, earlier: { id: string }, userId: string): Statement[] {
	const earlierId = idIfStillClaim(db, earlier.id);
	return [
		db.update(token).set({ userId }).where(inArray(token.userId, earlierId)),
		db.update(outbox).set({ userId }).where(inArray(outbox.userId, earlierId)),
		...deleteClaims(db, [earlier])
	];
}

/** A claim may have been verified since it was read, and must then be left alone, like a kept user. */
function idIfStillClaim(db: Database, id: string): SQLWrapper {
	return db
		.select({ id: user.id })
		.from(user)
		.where(and(eq(user.id, id), whereClaim, isNull(user.keptEmail)));
}
