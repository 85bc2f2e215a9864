// An invitation is a row that names an address. It holds no secret: whoever uses it must still
// prove that they can read that address's mail.
import { and, eq, exists, gt, type SQL } from 'drizzle-orm';
import type { Database } from '../db/client';
import { invitation } from '../db/schema';
import { now } from '../time';

export type InvitationRow = typeof invitation.$inferSelect;

export function whereLiveInvitation(): SQL {
	return gt(invitation.expiresAt, now());
}

export function findInvitation(db: Database, email: string): Promise<InvitationRow | undefined> {
	return selectInvitation(db, email).get();
}

export function whereInvited(db: Database, email: string): SQL {
	return exists(selectInvitation(db, email));
}

export function deleteInvitation(db: Database, email: string) {
	return db.delete(invitation).where(eq(invitation.email, email));
}

function selectInvitation(db: Database, email: string) {
	return db
		.select()
		.from(invitation)
		.where(and(eq(invitation.email, email), whereLiveInvitation()));
}
