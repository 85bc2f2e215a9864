// What a user can do with an authenticator that is set up.
import { and, eq, gt } from 'drizzle-orm';
import { recordActivity } from '../../auth/activity';
import { sha256 } from '../../auth/digest';
import { hasPassword } from '../../auth/password-hash';
import { REPEAT_WINDOW } from '../../auth/repeat';
import { proofBySession, endAllSessions, newSession, type NewSession } from '../../auth/session';
import { generateToken } from '../../auth/token';
import { findUser } from '../../auth/user';
import type { SignedIn } from '../../auth/visitor';
import { commit } from '../../db/commit';
import { recoveryCode } from '../../db/schema';
import { queueMail } from '../../mail/outbox';
import { sessionChanged, type Result } from '../../result';
import type { Services } from '../../services';
import { now } from '../../time';
import { confirmOwner } from './ask';
import { findLiveFactor, removeLiveFactor } from './factors';
import { inGroupsOfFour, recoveryCodesFrom, saveRecoveryCodes } from './recovery-codes';

interface OwnerForm {
	password: string;
	factor: string;
}

export interface Authenticator {
	addedAt: number;
	recoveryCodesLeft: number;
}

export async function viewAuthenticator(
	{ db }: Services,
	{ user }: SignedIn
): Promise<{ hasPassword: boolean; authenticator?: Authenticator }> {
	const [row, live] = await Promise.all([findUser(db, user.id), findLiveFactor(db, user.id)]);
	const view = { hasPassword: !row || hasPassword(row) };
	if (!live) return view;
	const recoveryCodesLeft = await db.$count(recoveryCode, eq(recoveryCode.factorId, live.id));
	return { ...view, authenticator: { addedAt: live.createdAt, recoveryCodesLeft } };
}

/**
 * On a double click the browser drops the first answer, which has the only copy of the new codes.
 * So they are worked out from the form, and for a minute the same form shows them again.
 */
export async function renewRecoveryCodes(
	services: Services,
	visitor: SignedIn,
	form: OwnerForm
): Promise<Result<{ recoveryCodes: string[] }>> {
	const codes = recoveryCodesFrom(visitor.form?.secret ?? generateToken().secret);
	const replaced = await replaceRecoveryCodes(services, visitor, form, codes);
	const whereJustSaved = and(
		eq(recoveryCode.id, sha256(codes[0])),
		eq(recoveryCode.userId, visitor.user.id),
		gt(recoveryCode.createdAt, now() - REPEAT_WINDOW.seconds())
	);
	if (!replaced.ok && (await services.db.$count(recoveryCode, whereJustSaved)) === 0) {
		return replaced;
	}
	return { ok: true, recoveryCodes: codes.map((code) => inGroupsOfFour(code, '-')) };
}

async function replaceRecoveryCodes(
	services: Services,
	visitor: SignedIn,
	form: OwnerForm,
	codes: string[]
): Promise<Result> {
	const { db } = services;
	const { id: userId, email } = visitor.user;
	const live = await findLiveFactor(db, userId);
	if (!live) return sessionChanged;
	const confirmed = await confirmOwner(services, visitor, form);
	if (!confirmed.ok) return confirmed;

	const done = await commit(db, {
		when: confirmed.when,
		write: [
			...confirmed.write,
			db.delete(recoveryCode).where(eq(recoveryCode.factorId, live.id)),
			saveRecoveryCodes(db, live, codes),
			recordActivity(db, visitor, { userId, kind: 'recovery-codes-renewed' }),
			queueMail(db, { kind: 'recovery-codes-renewed', userId, recipient: email })
		]
	});
	if (!done) return sessionChanged;
	services.sendMailSoon();
	return { ok: true };
}

export async function removeFactor(
	services: Services,
	visitor: SignedIn,
	form: OwnerForm & { next: string }
): Promise<Result<NewSession>> {
	const { db } = services;
	const userId = visitor.user.id;
	const [user, live] = await Promise.all([findUser(db, userId), findLiveFactor(db, userId)]);
	if (!user || !live) return sessionChanged;
	const confirmed = await confirmOwner(services, visitor, form);
	if (!confirmed.ok) return confirmed;

	const started = newSession(services, visitor, user, proofBySession(db, visitor), form.next);
	const done = await commit(db, {
		when: [...confirmed.when, ...started.when],
		write: [
			...confirmed.write,
			removeLiveFactor(db, userId),
			...endAllSessions(db, userId),
			...started.write,
			recordActivity(db, visitor, { userId, kind: 'factor-removed' }),
			queueMail(db, { kind: 'factor-removed', userId, recipient: user.email })
		]
	});
	if (!done) return sessionChanged;
	services.sendMailSoon();
	return { ok: true, ...started.session };
}
