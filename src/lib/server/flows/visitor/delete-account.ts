import { sql } from 'drizzle-orm';
import { lastUndoExpiry } from '../../auth/undo';
import type { SignedIn } from '../../auth/visitor';
import { commit } from '../../db/commit';
import { queueEventIfHandled } from '../../events/queue';
import { sessionChanged, type Result } from '../../result';
import type { Services } from '../../services';
import { eraseUser } from '../common/erase-user';
import { confirmOwner } from '../second-factor/ask';

export async function deleteAccount(
	services: Services,
	visitor: SignedIn,
	form: { password: string; factor?: string }
): Promise<Result> {
	const { db } = services;
	const confirmed = await confirmOwner(services, visitor, form);
	if (!confirmed.ok) return confirmed;

	const undoExpiry = lastUndoExpiry(db, visitor.user.id);
	const done = await commit(db, {
		// While an undo link is live, we refuse. Otherwise a thief could change the address and then
		// delete the account, and the owner could not get it back.
		when: [...confirmed.when, sql`(${undoExpiry}) is null`],
		write: [
			...confirmed.write,
			...eraseUser(services, visitor.user),
			...queueEventIfHandled(services, { name: 'deleted', data: { userId: visitor.user.id } })
		]
	});
	if (done) {
		services.sendMailSoon();
		return { ok: true };
	}
	const [{ expiresAt }] = await undoExpiry;
	if (!expiresAt) return sessionChanged;
	return {
		ok: false,
		reason: 'invalid',
		message: (words) => words.account.delete.notYet(expiresAt)
	};
}
