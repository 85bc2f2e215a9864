// How the other flows ask for the second factor. For a user who has none, they ask nothing.
import { eq, isNull, type SQL } from 'drizzle-orm';
import { recordActivity } from '../../auth/activity';
import { confirmOwnPassword } from '../../auth/password-attempt';
import { proofOfNoFactor, type Proof } from '../../auth/proof';
import type { Link } from '../../auth/token';
import type { SignedIn, Visitor } from '../../auth/visitor';
import type { Statement } from '../../db/commit';
import { factor } from '../../db/schema';
import { queueMail } from '../../mail/outbox';
import { deadLink, type Result } from '../../result';
import type { Services } from '../../services';
import { checkCode, type Attempt } from './check-code';
import { findLiveFactor, removeLiveFactor, whereFactorMatches, type FactorRow } from './factors';

export async function askFactor(
	services: Services,
	visitor: Visitor,
	attempt: Attempt
): Promise<Result<{ proof: Proof }>> {
	return checkLiveFactor(
		services,
		visitor,
		await findLiveFactor(services.db, attempt.user.id),
		attempt
	);
}

/** Asks for the password and the factor before a change to the account. The flow commits the result. */
export async function confirmOwner(
	services: Services,
	visitor: SignedIn,
	form: { password: string; factor?: string }
): Promise<Result<{ when: SQL[]; write: Statement[] }>> {
	const { user } = visitor;
	const [confirmed, live] = await Promise.all([
		confirmOwnPassword(services, visitor, form.password),
		findLiveFactor(services.db, user.id)
	]);
	// The password comes first, so that a thief who has only the session gets no guesses.
	if (!confirmed.ok) return confirmed;
	const typed = form.factor ?? '';
	const asked = await checkLiveFactor(services, visitor, live, { user, way: 'account', typed });
	if (!asked.ok) return asked;
	const { when, write } = asked.proof;
	return { ok: true, when: [...confirmed.when, ...when], write: [...write, ...confirmed.write] };
}

async function checkLiveFactor(
	services: Services,
	visitor: Visitor,
	live: FactorRow | undefined,
	attempt: Attempt
): Promise<Result<{ proof: Proof }>> {
	const { db } = services;
	if (!live) return { ok: true, proof: proofOfNoFactor(db, attempt.user.id) };
	const checked = await checkCode(services, visitor, live, attempt);
	if (checked.ok)
		checked.proof.when.push(whereFactorMatches(db, live.id, isNull(factor.removedAt)));
	return checked;
}

/**
 * An undo link asks for the factor that the account had when it left the address, and brings that
 * one back. A factor that was added since may be a thief's, so it is not asked for, and is removed.
 */
export async function askFactorForUndo(
	services: Services,
	visitor: Visitor,
	{ token, user }: Link,
	typed: string
): Promise<Result<{ proof: Proof }>> {
	const { db } = services;
	const userId = user.id;
	const liveId = (await findLiveFactor(db, userId))?.id ?? null;
	const kind = token.factorId === null ? 'factor-removed' : 'factor-restored';
	const notice = [
		recordActivity(db, visitor, { userId, kind }),
		queueMail(db, { kind, userId, recipient: token.email })
	];
	const write = [removeLiveFactor(db, userId), ...(liveId === token.factorId ? [] : notice)];
	if (token.factorId === null) return { ok: true, proof: { by: 'no-factor', when: [], write } };

	const whereEarlier = eq(factor.id, token.factorId);
	const earlier = await db.select().from(factor).where(whereEarlier).get();
	if (!earlier) return deadLink;
	// A thief who has moved the account twice has an undo link too, so each address has its own limit.
	const way = `undo ${token.email}` as const;
	const checked = await checkCode(services, visitor, earlier, { user, way, typed });
	const restore = db.update(factor).set({ removedAt: null }).where(whereEarlier);
	if (checked.ok) checked.proof.write.push(...write, restore);
	return checked;
}
