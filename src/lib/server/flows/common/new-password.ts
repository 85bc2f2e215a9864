import { eq, type SQL } from 'drizzle-orm';
import { recordActivity } from '../../auth/activity';
import { hashPassword } from '../../auth/password-hash';
import type { Proof } from '../../auth/proof';
import { clearLimit } from '../../auth/rate-limit';
import { endAllSessions, newSession, type NewSession } from '../../auth/session';
import { cancelLinks } from '../../auth/token';
import { NO_PENDING_CHANGE } from '../../auth/user';
import type { Visitor } from '../../auth/visitor';
import { commit, type Statement } from '../../db/commit';
import { user, type ActivityKind } from '../../db/schema';
import { dropVerificationMail, queueMail } from '../../mail/outbox';
import type { Services } from '../../services';

interface NewPassword {
	userId: string;
	/** The address that the user has afterwards. */
	email: string;
	/** For an undo: the address that the user leaves. */
	oldEmail?: string;
	password: string;
	activity: ActivityKind;
	landingPath?: string | null;
	proof: Proof;
	when: SQL[];
	alsoWrite?: Statement[];
}

/** A thief who knew the old password may have used these up, and the owner may need them now. */
const LIMITS_BY_USER = [
	'mailByUser',
	'factorGuess',
	'factorGuessLongRun',
	'factorMailCode'
] as const;

/**
 * Sets a password, after a change, a reset or an undo. It cancels all that someone could have got
 * with the old password: sessions, a pending change of address, and reset links. Undo links stay,
 * or a thief could cancel the owner's by changing the password. Returns nothing if `when` fails.
 */
export async function setNewPassword(
	services: Services,
	visitor: Visitor,
	{
		userId,
		email,
		oldEmail,
		password,
		activity,
		landingPath,
		proof,
		when,
		alsoWrite = []
	}: NewPassword
): Promise<NewSession | undefined> {
	const { db } = services;
	const passwordHash = await hashPassword(password);
	const updated = { id: userId, email, emailVerified: true, passwordHash };
	const started = newSession(services, visitor, updated, proof, landingPath);
	const notice = activity === 'password-set' ? activity : 'password-changed';
	const done = await commit(db, {
		when: [...when, ...started.when],
		write: [
			db
				.update(user)
				.set({ email, passwordHash, ...NO_PENDING_CHANGE })
				.where(eq(user.id, userId)),
			cancelLinks(db, userId, ['reset', 'change']),
			// We have just cancelled the reset links. If this limit stayed used up, the owner could not
			// get a new one.
			clearLimit(services, ['resetMail', email]),
			...LIMITS_BY_USER.map((name) => clearLimit(services, [name, userId])),
			dropVerificationMail(db, userId),
			...endAllSessions(db, userId),
			...started.write,
			recordActivity(db, visitor, { userId, kind: activity, oldEmail }),
			queueMail(db, { kind: notice, userId, recipient: email }),
			...alsoWrite
		]
	});
	if (!done) return undefined;
	services.sendMailSoon();
	return started.session;
}
