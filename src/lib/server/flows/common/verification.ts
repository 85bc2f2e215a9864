import type { SQL } from 'drizzle-orm';
import type { Proof } from '../../auth/proof';
import type { UserRow } from '../../auth/user';
import type { Statement } from '../../db/commit';

/** What a flow gives to `completeVerification`. */
export interface Verification {
	/**
	 * The user who gets the address. It can be another claim than the one that the link was made for.
	 */
	user: Pick<UserRow, 'id' | 'passwordHash' | 'landingPath'>;
	when: SQL[];
	/** A user who is not verified yet has no second factor, and needs none. */
	proof?: Proof;
	writeFirst?: Statement[];
	/** The visitor has not shown that they know this user's password. */
	isPasswordUnproved?: boolean;
}
