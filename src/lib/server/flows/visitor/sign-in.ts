import { eq } from 'drizzle-orm';
import { parseAddress } from '../../auth/address';
import type { ForeignHash } from '../../auth/foreign-formats';
import { findCostliestHashes } from '../../auth/foreign-hash';
import { isKeptAtAddress } from '../../auth/kept-user';
import { knownDeviceId } from '../../auth/known-device';
import { claimsWithPassword, deleteClaims } from '../../auth/leftovers';
import { signInLimits } from '../../auth/limits';
import { allowAttempt } from '../../auth/password-attempt';
import { passwordMatches, upgradeHash } from '../../auth/password-hash';
import { refundLimits } from '../../auth/rate-limit';
import type { NewSession } from '../../auth/session';
import { findNewestClaims, findVerifiedUser, whereUnchanged, type UserRow } from '../../auth/user';
import type { Visitor } from '../../auth/visitor';
import type { Statement } from '../../db/commit';
import { user } from '../../db/schema';
import { invalid, type Result } from '../../result';
import type { Services } from '../../services';
import { completeSignIn } from '../common/complete-sign-in';
import { chooseLanding } from '../common/landing';
import type { SecondStep } from '../second-factor/start-second-step';

const noMatch = invalid('password', (words) => words.signIn.noMatch);

export async function signIn(
	services: Services,
	visitor: Visitor,
	form: { email: string; password: string; next?: string }
): Promise<Result<NewSession | SecondStep>> {
	const { db, config } = services;
	const address = parseAddress(form.email);
	if (!address.ok) return address;
	const { email } = address;
	const { password } = form;

	const [owner, claims, foreignHashes, landingPath] = await Promise.all([
		findVerifiedUser(db, email),
		findNewestClaims(db, email),
		findCostliestHashes(db),
		chooseLanding(db, visitor, form.next)
	]);
	const limits = signInLimits(email, visitor.ip, owner && knownDeviceId(config, visitor, owner));
	const allowed = await allowAttempt(services, password, [
		...limits,
		['anyPassword', email, visitor.ip]
	]);
	if (!allowed.ok) return allowed;

	// A disabled user's password is not even tried, so nothing can show that it was right.
	const enabledOwner = owner?.disabledAt ? undefined : owner;
	const found = await findByPassword(password, { owner: enabledOwner, claims, foreignHashes });
	if (!found) return noMatch;

	const passwordHash = await upgradeHash(password, found.passwordHash);
	const update = (values: Partial<UserRow>): Statement =>
		db.update(user).set(values).where(eq(user.id, found.id));
	const write: Statement[] = [];
	if (passwordHash !== found.passwordHash) write.push(update({ passwordHash }));
	if (found.emailVerified) {
		write.push(
			// Only the verified user's password gets the attempt back. Anyone can make a claim and sign
			// in to it, and must not earn more guesses at the owner's password that way.
			...refundLimits(services, limits),
			...deleteClaims(db, await claimsWithPassword(claims, password))
		);
	} else if (landingPath) {
		write.push(update({ landingPath }));
	}
	const session = await completeSignIn(services, visitor, {
		user: { ...found, passwordHash },
		firstStep: 'password',
		landingPath,
		when: [whereUnchanged(db, found, passwordHash)],
		write
	});
	return session ? { ok: true, ...session } : noMatch;
}

/**
 * A wrong password always takes two hashes, so the time doesn't reveal whether there is an account.
 * Kept users and foreign hashes exist only after an import.
 */
async function findByPassword(
	password: string,
	found: { owner?: UserRow; claims: UserRow[]; foreignHashes: ForeignHash[] }
): Promise<UserRow | undefined> {
	const account = found.owner ?? found.claims.find(isKeptAtAddress);
	if (await passwordMatches(password, account?.passwordHash, found.foreignHashes)) return account;
	const newestClaim = found.claims.find((claim) => !isKeptAtAddress(claim));
	return (await passwordMatches(password, newestClaim?.passwordHash)) ? newestClaim : undefined;
}
