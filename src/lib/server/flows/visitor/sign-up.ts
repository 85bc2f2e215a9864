import { parseNewAddress } from '../../auth/address-rule';
import { claimInThisBrowser, replaceClaim } from '../../auth/leftovers';
import { verificationMailLimits } from '../../auth/limits';
import { checkNewPassword } from '../../auth/password';
import { hashPassword, throwIfHashQueueFull } from '../../auth/password-hash';
import { proofOfNoFactor } from '../../auth/proof';
import { consumeLimits } from '../../auth/rate-limit';
import { newSession, type NewSession } from '../../auth/session';
import { generateUserId } from '../../auth/user';
import type { Visitor } from '../../auth/visitor';
import { commit } from '../../db/commit';
import { user } from '../../db/schema';
import { queueMail } from '../../mail/outbox';
import { sessionChanged, type Result } from '../../result';
import type { Services } from '../../services';
import { now } from '../../time';
import { chooseLanding } from '../common/landing';

/**
 * Creates an unverified user (a claim) and queues its mail. It never checks whether the address is
 * taken, so its answer can't reveal that. The sender checks, and tells only the mailbox.
 */
export async function signUp(
	services: Services,
	visitor: Visitor,
	form: { email: string; password: string; next?: string }
): Promise<Result<NewSession>> {
	const { db, config } = services;
	const address = await parseNewAddress(services, form.email);
	if (!address.ok) return address;
	const { email } = address;
	const password = checkNewPassword(config, { password: form.password, email });
	if (!password.ok) return password;

	throwIfHashQueueFull();
	const allowed = await consumeLimits(
		services,
		verificationMailLimits('sign-up', email, visitor.ip)
	);
	if (!allowed.ok) return allowed;

	const passwordHash = await hashPassword(form.password);
	const claim = { id: generateUserId(), email, emailVerified: false, passwordHash };
	const earlier = claimInThisBrowser(visitor, email);
	const landingPath = earlier ? await chooseLanding(db, visitor, form.next) : form.next;
	const { session, when, write } = newSession(
		services,
		visitor,
		claim,
		proofOfNoFactor(db, claim.id)
	);
	const done = await commit(db, {
		when,
		write: [
			db.insert(user).values({ ...claim, landingPath, createdAt: now() }),
			...(earlier ? replaceClaim(db, earlier, claim.id) : []),
			queueMail(db, { kind: 'verification', userId: claim.id, recipient: email }),
			...write
		]
	});
	if (!done) return sessionChanged;
	services.sendMailSoon();
	return { ok: true, ...session };
}
