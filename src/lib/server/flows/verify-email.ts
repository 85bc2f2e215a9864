// The token proves the mailbox. The session, or else a password, proves whose account it is for.
import { eq } from 'drizzle-orm';
import { hmac } from '../auth/digest';
import { heldClaim } from '../auth/leftovers';
import { checkNewPassword } from '../auth/password';
import { allowLinkAttempt, notCurrentPassword } from '../auth/password-attempt';
import { passwordMatches } from '../auth/password-hash';
import { take } from '../auth/rate-limit';
import { isStillSignedIn, type NewSession } from '../auth/session';
import * as tokens from '../auth/token';
import type { FoundLink, Link } from '../auth/token';
import { awaitedAddress, findUser, isAwaiting } from '../auth/user';
import type { SignedIn, Visitor } from '../auth/visitor';
import { token } from '../db/schema';
import { deadLink, invalid, sessionChanged, type Result } from '../result';
import type { Services } from '../services';
import { completeVerification } from './complete-verification';
import { verifyNewUser, verifyOwnClaim } from './finish-sign-up';

export function findVerificationLink({ db }: Services, text: string): Promise<FoundLink> {
	return tokens.findLink(db, text, ['sign-up', 'change']);
}

/** Scanners fetch every link in a message, so only the browser that asked may spend one by GET. */
export function mayVerifyInOneClick({ config }: Services, visitor: Visitor, link: Link): boolean {
	return askedForIt(visitor, link) || (config.verifyOnAnyGet && link.token.purpose === 'sign-up');
}

export async function verifyInOneClick(
	services: Services,
	visitor: Visitor,
	link: Link
): Promise<Result<NewSession>> {
	if (!mayVerifyInOneClick(services, visitor, link)) return deadLink;
	const { db } = services;
	const isOwnBrowser = askedForIt(visitor, link);
	// The session's own claim is verified, not the token's: its password is the one this visitor chose.
	const id = isOwnBrowser ? visitor.user.id : link.user.id;
	const user = id === link.user.id ? link.user : await findUser(db, id);
	if (!user) return deadLink;
	const proof = isOwnBrowser ? [isStillSignedIn(db, visitor)] : [];
	const when = [isAwaiting(db, id, link.token.email), ...proof];
	return completeVerification(services, visitor, link, { user, when });
}

interface ConfirmForm {
	token: string;
	password: string;
	/** The `markOf` the password that was typed last. A client that sends none is not asked twice. */
	typedBefore?: string;
}

const NOT_SIGN_UP_PASSWORD = 'That isn’t the password used to sign up.';

export async function verifyWithPassword(
	services: Services,
	visitor: Visitor,
	form: ConfirmForm
): Promise<Result<NewSession>> {
	const link = await findVerificationLink(services, form.token);
	if (!link.ok) return link;
	const { user } = link;
	const { password, typedBefore } = form;
	const allowed = await allowLinkAttempt(services, visitor, password, link);
	if (!allowed.ok) return allowed;

	if (link.token.purpose === 'change') {
		// The new address may be mistyped, and its owner must not be handed the account.
		if (!(await passwordMatches(password, user.passwordHash))) return notCurrentPassword;
		// A new password cancels the link, so an unused link shows that this one is still right.
		return completeVerification(services, visitor, link, { user, when: [] });
	}

	const verified = await verifyOwnClaim(services, visitor, link, password);
	if (verified) return verified;

	const checked = checkNewPassword(services.config, { password, email: user.email });
	if (!checked.ok) return invalid('password', `${NOT_SIGN_UP_PASSWORD} ${checked.message}`);
	// It may be a typo, which must not become the password.
	if (typedBefore && typedBefore !== markOf(services, form)) {
		const advice = 'Try again, or type the same one once more to make it your new password.';
		return invalid('password', `${NOT_SIGN_UP_PASSWORD} ${advice}`);
	}
	return verifyNewUser(services, visitor, link, password);
}

/** Lets the confirm page recognise a password that is typed again, without holding the password. */
export function markOf({ config }: Services, { token, password }: ConfirmForm): string {
	return hmac(config.secretKey, JSON.stringify(['typed', token, password.normalize('NFC')]));
}

const wrongCode = invalid(
	'code',
	'That code didn’t work. Check the 8 digits in the newest message, or ask for a new one.'
);

export async function verifyByCode(
	services: Services,
	visitor: SignedIn,
	typed: string
): Promise<Result<NewSession>> {
	const { db, config } = services;
	const code = tokens.parseCode(typed);
	if (!code) return wrongCode;
	const row = await findUser(db, visitor.user.id);
	const email = row && awaitedAddress(row);
	if (!email) return sessionChanged;
	// A change's code works for its own user only, so strangers' claims have no share in its limit.
	const allowed = await take(services, [['code', row.emailVerified ? row.id : email]]);
	if (!allowed.ok) return allowed;

	const codeHash = tokens.hashCode(config.secretKey, email, code);
	const link = await tokens.findLiveLink(db, eq(token.email, email), eq(token.codeHash, codeHash));
	if (!link.ok || !askedForIt(visitor, link)) return wrongCode;
	const verified = await verifyInOneClick(services, visitor, link);
	return verified.ok ? verified : wrongCode;
}

function askedForIt(visitor: Visitor, { token }: Link): visitor is SignedIn {
	if (token.purpose === 'change') return visitor.user?.id === token.userId;
	return heldClaim(visitor, token.email) !== null;
}
