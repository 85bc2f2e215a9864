// A click on the mailed link. The link proves that the visitor can read the mailbox, and the
// session proves that the same person chose the password.
import { isKeptAtAddress } from '../../auth/kept-user';
import { claimInThisBrowser } from '../../auth/leftovers';
import { proofBySession, type NewSession } from '../../auth/session';
import { findLink, type FoundLink, type Link } from '../../auth/token';
import { findUser, whereAwaiting } from '../../auth/user';
import type { SignedIn, Visitor } from '../../auth/visitor';
import { deadLink, type Result } from '../../result';
import type { Services } from '../../services';
import { completeVerification } from '../common/complete-verification';
import { verificationWithoutPassword } from '../common/verify-kept-user';

export function findVerificationLink({ db }: Services, text: string): Promise<FoundLink> {
	return findLink(db, text, ['sign-up', 'change']);
}

/**
 * Mail scanners fetch every link in a message. So a GET verifies only in the browser that asked for
 * the mail. Any other browser is sent to a page that asks for a password.
 */
export function mayVerifyInOneClick({ config }: Services, visitor: Visitor, link: Link): boolean {
	if (isBrowserThatAsked(visitor, link)) return true;
	// A stranger may have moved a kept user to this address.
	if (link.user.keptEmail && !isKeptAtAddress(link.user)) return false;
	return config.verifyOnAnyGet && link.token.purpose === 'sign-up';
}

export async function verifyInOneClick(
	services: Services,
	visitor: Visitor,
	link: Link
): Promise<Result<NewSession>> {
	if (!mayVerifyInOneClick(services, visitor, link)) return deadLink;
	const { db } = services;
	const isOwnBrowser = isBrowserThatAsked(visitor, link);
	// An address can have several claims, and this link may be for a stranger's. We verify the claim
	// that this browser is signed in to, because this visitor chose its password.
	const id = isOwnBrowser ? visitor.user.id : link.user.id;
	const user = id === link.user.id ? link.user : await findUser(db, id);
	if (!user) return deadLink;
	const when = [whereAwaiting(db, id, link.token.email)];
	const verification = isOwnBrowser
		? { user, when, proof: proofBySession(db, visitor) }
		: verificationWithoutPassword(db, user, when);
	return completeVerification(services, visitor, link, verification);
}

export function isBrowserThatAsked(visitor: Visitor, { token }: Link): visitor is SignedIn {
	if (token.purpose === 'change') return visitor.user?.id === token.userId;
	return claimInThisBrowser(visitor, token.email) !== null;
}
