// A leftover is a second claim by the same person, such as from signing up twice. After a new
// password, the old one would still sign in to it. We end a claim only when the visitor has shown
// its session or its password. Ending all the claims on an owner's address would tell a stranger
// who holds one that the address has an owner.
import { and, eq } from 'drizzle-orm';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { isClaim, user } from '../db/schema';
import { deleteUsers } from './delete-users';
import { passwordMatches } from './password-hash';
import type { UserRow } from './user';
import type { Visitor } from './visitor';

/** The claim on this address that the visitor's browser is signed in to. */
export function heldClaim({ user }: Visitor, email: string): Visitor['user'] {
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

/** Spares a claim that has been verified meanwhile. */
export function endClaims(db: Database, claims: { id: string }[]): Statement[] {
	return claims.flatMap(({ id }) =>
		deleteUsers(
			db,
			db
				.select({ id: user.id })
				.from(user)
				.where(and(eq(user.id, id), isClaim))
		)
	);
}
