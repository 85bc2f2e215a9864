// An address with a kept user (see `auth/kept-user.ts`) is verified in that user's row, whichever
// claim or link the proof came from. If you import nobody, you can skip this file.
import { eq, type SQL } from 'drizzle-orm';
import { findKeptUser, isKeptAtAddress, whereKeptAt } from '../../auth/kept-user';
import { deleteClaims } from '../../auth/leftovers';
import { NO_PASSWORD } from '../../auth/password-hash';
import type { Link } from '../../auth/token';
import { whereUserMatches, type UserRow } from '../../auth/user';
import type { Database } from '../../db/client';
import type { Statement } from '../../db/commit';
import { user } from '../../db/schema';

export interface Proof {
	/**
	 * The user who gets the address. It can be another claim than the one that the link was made for.
	 */
	user: Pick<UserRow, 'id' | 'passwordHash' | 'landingPath'>;
	when: SQL[];
	writeFirst?: Statement[];
	/** The visitor has not shown that they know this user's password. */
	isPasswordUnproved?: boolean;
}

/**
 * For a proof that failed: the same proof for the address's kept user, if it has one. We look only
 * after the failure, so that every other verification saves the round trip.
 */
export async function proofForKeptUser(
	db: Database,
	{ token }: Link,
	proof: Proof
): Promise<Proof | undefined> {
	// A member who moves to the address has an id already, and two accounts can't become one.
	if (token.purpose === 'change') return undefined;
	const kept = await findKeptUser(db, token.email);
	return kept && kept.id !== proof.user.id ? giveToKeptUser(db, kept, proof) : undefined;
}

/** The proof of a link that was only fetched, which `VERIFY_ON_ANY_GET` allows. */
export function proofWithoutPassword(db: Database, claim: UserRow, when: SQL[]): Proof {
	const proof = { user: claim, when, isPasswordUnproved: true };
	return isKeptAtAddress(claim) ? giveToKeptUser(db, claim, proof) : proof;
}

/**
 * The kept user takes the place of the proof's user, and takes its password. The imported password
 * must go, because a stranger may have signed up with this address in the old app.
 */
function giveToKeptUser(db: Database, kept: UserRow, proof: Proof): Proof {
	const passwordHash = proof.isPasswordUnproved ? NO_PASSWORD : proof.user.passwordHash;
	return {
		user: { id: kept.id, passwordHash, landingPath: proof.user.landingPath },
		when: [...proof.when, whereUserMatches(db, kept.id, whereKeptAt(kept.email))],
		writeFirst: [
			...(proof.writeFirst ?? []),
			...deleteClaims(db, [proof.user]),
			db.update(user).set({ passwordHash }).where(eq(user.id, kept.id))
		]
	};
}
