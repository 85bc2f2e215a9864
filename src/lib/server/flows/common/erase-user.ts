import { and, eq, isNull } from 'drizzle-orm';
import { deleteUsers } from '../../auth/delete-users';
import { placeholderId } from '../../auth/placeholder';
import { clearLimit } from '../../auth/rate-limit';
import { languageOfUser } from '../../auth/user-language';
import type { Statement } from '../../db/commit';
import { outbox } from '../../db/schema';
import { queueMail } from '../../mail/outbox';
import type { Services } from '../../services';

/** Removes every row of a user, and tells a verified one so. */
export function eraseUser(
	services: Services,
	{ id, email, emailVerified }: { id: string; email: string; emailVerified: boolean }
): Statement[] {
	const { db } = services;
	const erase = deleteUsers(db, [id]);
	if (!emailVerified) return erase;
	return [
		...deleteUsers(db, [placeholderId(email)]),
		// Its reset links are gone, so the mailbox's owner must be allowed a new message.
		clearLimit(services, ['resetMail', email]),
		db.delete(outbox).where(and(eq(outbox.recipient, email), isNull(outbox.userId))),
		queueMail(db, {
			kind: 'account-deleted',
			userId: null,
			recipient: email,
			language: languageOfUser(db, id)
		}),
		...erase
	];
}
