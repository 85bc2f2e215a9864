import { and, eq, isNull, sql } from 'drizzle-orm';
import { deleteUsers } from '../auth/delete-users';
import { confirmOwnPassword } from '../auth/password-attempt';
import { placeholderId } from '../auth/placeholder';
import { refill } from '../auth/rate-limit';
import { lastUndoExpiry } from '../auth/undo';
import type { SignedIn } from '../auth/visitor';
import { commit, type Statement } from '../db/commit';
import { outbox } from '../db/schema';
import { queueMail } from '../mail/outbox';
import { sessionChanged, type Result } from '../result';
import type { Services } from '../services';
import { asDate } from '../time';

export async function deleteAccount(
	services: Services,
	visitor: SignedIn,
	password: string
): Promise<Result> {
	const { db } = services;
	const confirmed = await confirmOwnPassword(services, visitor, password);
	if (!confirmed.ok) return confirmed;

	const undoExpiry = lastUndoExpiry(db, visitor.user.id);
	const done = await commit(db, {
		// Otherwise a thief could put the account beyond the reach of the owner's undo.
		when: [...confirmed.when, sql`(${undoExpiry}) is null`],
		write: [...confirmed.write, ...eraseUser(services, visitor.user)]
	});
	if (done) {
		services.sendMailSoon();
		return { ok: true };
	}
	const [{ expiresAt }] = await undoExpiry;
	if (!expiresAt) return sessionChanged;
	const message = `Your address changed recently, and the old address can still undo that. You can delete the account after ${asDate(expiresAt)}.`;
	return { ok: false, reason: 'invalid', message };
}

/** Removes every row of a user, and tells a verified one so. */
export function eraseUser(
	services: Services,
	{ id, email, emailVerified }: { id: string; email: string; emailVerified: boolean }
): Statement[] {
	const { db } = services;
	const erase = deleteUsers(db, [id]);
	if (!emailVerified) return erase;
	return [
		...erase,
		...deleteUsers(db, [placeholderId(email)]),
		// Its reset links are gone, so the mailbox's owner must be allowed a new message.
		refill(services, ['resetMail', email]),
		db.delete(outbox).where(and(eq(outbox.recipient, email), isNull(outbox.userId))),
		queueMail(db, { kind: 'account-deleted', userId: null, recipient: email })
	];
}
