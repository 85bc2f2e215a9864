import { eq } from 'drizzle-orm';
import { recordActivity } from '../../auth/activity';
import { endAllSessions } from '../../auth/session';
import { findUser, whereUserMatches } from '../../auth/user';
import { commit } from '../../db/commit';
import { factor, recoveryCode, token, user } from '../../db/schema';
import { queueMail } from '../../mail/outbox';
import { invalid } from '../../result';
import type { Services } from '../../services';
import { changedMeanwhile, noSuchUser, type Managed } from '../operator/manage-user';

/** Removes the user's factor, and also those that undo links would ask for or bring back. */
export async function removeFactors(services: Services, id: string): Promise<Managed> {
	const { db } = services;
	const row = await findUser(db, id);
	if (!row) return noSuchUser;
	const { email } = row;
	if ((await db.$count(factor, eq(factor.userId, id))) === 0) {
		return invalid('id', () => `${email} has no second factor.`);
	}
	const done = await commit(db, {
		when: [whereUserMatches(db, id, eq(user.email, email))],
		write: [
			db.delete(recoveryCode).where(eq(recoveryCode.userId, id)),
			db.delete(factor).where(eq(factor.userId, id)),
			db.update(token).set({ factorId: null }).where(eq(token.userId, id)),
			...endAllSessions(db, id),
			recordActivity(db, null, { userId: id, kind: 'operator-removed-factor' }),
			queueMail(db, { kind: 'operator-removed-factor', userId: id, recipient: email })
		]
	});
	if (!done) return changedMeanwhile;
	services.sendMailSoon();
	return { ok: true, id, email };
}
