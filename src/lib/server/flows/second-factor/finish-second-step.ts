import { eq } from 'drizzle-orm';
import type { NewSession } from '../../auth/session';
import { findLink, whereUnused, type FoundLink } from '../../auth/token';
import type { Visitor } from '../../auth/visitor';
import { token } from '../../db/schema';
import type { Result } from '../../result';
import type { Services } from '../../services';
import { startSession } from '../common/complete-sign-in';
import { askFactor } from './ask';
import { usedAppCode } from './check-code';

export function findSecondStep({ db }: Services, cookie: string): Promise<FoundLink> {
	return findLink(db, cookie, ['second-step']);
}

export async function finishSecondStep(
	services: Services,
	visitor: Visitor,
	form: { cookie: string; factor: string }
): Promise<Result<NewSession>> {
	const { db } = services;
	const half = await findSecondStep(services, form.cookie);
	if (!half.ok) return half;
	const { user } = half;
	const asked = await askFactor(services, visitor, { user, way: 'sign-in', typed: form.factor });
	if (!asked.ok) return asked;

	const session = await startSession(services, visitor, asked.proof, {
		user,
		landingPath: half.token.landingPath,
		// A new password or address deletes this row. So if it is still there, the first step holds.
		when: [whereUnused(db, half.token)],
		write: [db.delete(token).where(eq(token.id, half.token.id))]
	});
	if (session) return { ok: true, ...session };
	const stillHalf = await findSecondStep(services, form.cookie);
	return stillHalf.ok ? usedAppCode : stillHalf;
}
