// The mailed link, opened in another browser. There is no session, so we ask for the password.
import type { Wording } from '../../../words/english';
import { hmac } from '../../auth/digest';
import { checkNewPassword } from '../../auth/password';
import { allowLinkAttempt, notCurrentPassword } from '../../auth/password-attempt';
import { passwordMatches } from '../../auth/password-hash';
import type { NewSession } from '../../auth/session';
import type { Link } from '../../auth/token';
import type { Visitor } from '../../auth/visitor';
import { invalid, type Invalid, type Result } from '../../result';
import type { Services } from '../../services';
import { completeVerification } from '../common/complete-verification';
import { verifyNewUser, verifyOwnClaim } from '../common/finish-sign-up';
import { askFactor } from '../second-factor/ask';
import { findVerificationLink } from './verify-by-link';

interface ConfirmForm {
	token: string;
	password: string;
	/** The fingerprint of the password typed last. A client that sends none is not asked twice. */
	typedBefore?: string;
	factor?: string;
}

export async function verifyWithPassword(
	services: Services,
	visitor: Visitor,
	form: ConfirmForm
): Promise<Result<NewSession>> {
	const link = await findVerificationLink(services, form.token);
	if (!link.ok) return link;
	const allowed = await allowLinkAttempt(services, visitor, form.password, link);
	if (!allowed.ok) return allowed;

	if (link.token.purpose === 'change') return confirmNewAddress(services, visitor, link, form);
	return confirmSignUp(services, visitor, link, form);
}

/** Only the current password works. If the new address is mistyped, a stranger has this link. */
async function confirmNewAddress(
	services: Services,
	visitor: Visitor,
	link: Link,
	{ password, factor = '' }: ConfirmForm
): Promise<Result<NewSession>> {
	const { user } = link;
	if (!(await passwordMatches(password, user.passwordHash))) return notCurrentPassword;
	const asked = await askFactor(services, visitor, { user, way: 'change', typed: factor });
	if (!asked.ok) return asked;
	// A new password cancels the link. So if the link is still unused, this password is still right.
	return completeVerification(services, visitor, link, { user, when: [], proof: asked.proof });
}

/** Any password works, because the mailbox's owner may have forgotten it, or never chosen it. */
async function confirmSignUp(
	services: Services,
	visitor: Visitor,
	link: Link,
	form: ConfirmForm
): Promise<Result<NewSession>> {
	const { password, typedBefore } = form;
	const verified = await verifyOwnClaim(services, visitor, link, password);
	if (verified) return verified;

	const checked = checkNewPassword(services.config, { password, email: link.user.email });
	if (!checked.ok) return notSignUpPassword(checked.message);
	// It may be a typo, so it becomes the password only when it is typed a second time.
	if (typedBefore && typedBefore !== passwordFingerprint(services, form)) {
		return notSignUpPassword((words) => words.confirmSignUp.typeAgain);
	}
	return verifyNewUser(services, visitor, link, password);
}

function notSignUpPassword(advice: Wording): Invalid {
	return invalid('password', (words) => `${words.confirmSignUp.otherPassword} ${advice(words)}`);
}

/** Lets the confirm page recognise a password that is typed again, without holding the password. */
export function passwordFingerprint(
	{ config }: Services,
	{ token, password }: ConfirmForm
): string {
	return hmac(config.secretKey, JSON.stringify(['typed', token, password.normalize('NFC')]));
}
