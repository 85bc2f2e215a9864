// The code from the mail, typed into the waiting page. It counts as a click on that mail's link.
import { eq } from 'drizzle-orm';
import { consumeLimits } from '../../auth/rate-limit';
import type { NewSession } from '../../auth/session';
import { findLiveLink, hashCode, parseCode } from '../../auth/token';
import { awaitedAddress, awaitedPurpose, findUser } from '../../auth/user';
import type { SignedIn } from '../../auth/visitor';
import { token } from '../../db/schema';
import { invalid, sessionChanged, type Result } from '../../result';
import type { Services } from '../../services';
import { isBrowserThatAsked, verifyInOneClick } from './verify-by-link';

const wrongCode = invalid('code', (words) => words.verification.code.wrong);

export async function verifyByCode(
	services: Services,
	visitor: SignedIn,
	typed: string
): Promise<Result<NewSession>> {
	const { db, config } = services;
	const code = parseCode(typed);
	if (!code) return wrongCode;
	const row = await findUser(db, visitor.user.id);
	const email = row && awaitedAddress(row);
	if (!email) return sessionChanged;
	// The code for a change of address is limited by user. If it were limited by address, strangers
	// could sign up with the new address and use up the attempts.
	const allowed = await consumeLimits(services, [['code', row.emailVerified ? row.id : email]]);
	if (!allowed.ok) return allowed;

	const codeHash = hashCode(config.secretKey, email, code);
	const link = await findLiveLink(
		db,
		eq(token.purpose, awaitedPurpose(row)),
		eq(token.email, email),
		eq(token.codeHash, codeHash)
	);
	if (!link.ok || !isBrowserThatAsked(visitor, link)) return wrongCode;
	const verified = await verifyInOneClick(services, visitor, link);
	return verified.ok || verified.reason === 'refused-address' ? verified : wrongCode;
}
