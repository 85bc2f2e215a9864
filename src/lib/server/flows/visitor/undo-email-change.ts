import { checkNewPassword } from '../../auth/password';
import { allowLinkAttempt, clearPasswordLimits } from '../../auth/password-attempt';
import { passwordMatches } from '../../auth/password-hash';
import { clearLimit } from '../../auth/rate-limit';
import type { NewSession } from '../../auth/session';
import { findLink, whereUnused, type FoundLink } from '../../auth/token';
import { useUndoLink } from '../../auth/undo';
import { whereAddressFreeFor } from '../../auth/user';
import { setLanguage } from '../../auth/user-language';
import type { Visitor } from '../../auth/visitor';
import { queueEventIfHandled } from '../../events/queue';
import { queueMail } from '../../mail/outbox';
import { deadLink, invalid, type Result } from '../../result';
import type { Services } from '../../services';
import { setNewPassword } from '../common/new-password';
import { askFactorForUndo } from '../second-factor/ask';

const knownToThief = invalid('password', (words) => words.undoEmailChange.knownPassword);

export function findUndoLink({ db }: Services, text: string): Promise<FoundLink> {
	return findLink(db, text, ['undo']);
}

/** Moves the account back. Whoever moved it knew the password, so that is replaced too. */
export async function undoEmailChange(
	services: Services,
	visitor: Visitor,
	{ token, password, factor = '' }: { token: string; password: string; factor?: string }
): Promise<Result<NewSession>> {
	const { db, config } = services;
	const link = await findUndoLink(services, token);
	if (!link.ok) return link;
	const { userId, email, exposedHash, landingPath } = link.token;
	const checked = checkNewPassword(config, { password, email });
	if (!checked.ok) return checked;
	const allowed = await allowLinkAttempt(services, visitor, password, link);
	if (!allowed.ok) return allowed;
	// The factor comes first, or the old mailbox alone would be enough to test passwords here.
	const asked = await askFactorForUndo(services, visitor, link, factor);
	if (!asked.ok) return asked;
	// A thief knows the password with which they changed the address, and any that they set since.
	const current = link.user.passwordHash;
	for (const hash of new Set([current, exposedHash ?? current])) {
		if (await passwordMatches(password, hash)) return knownToThief;
	}

	const session = await setNewPassword(services, visitor, {
		userId,
		email,
		oldEmail: link.user.email,
		password,
		activity: 'change-undone',
		landingPath,
		proof: asked.proof,
		// The undo link reserves the old address. But the link can expire while we hash the password,
		// and someone else can then take the address.
		when: [whereUnused(db, link.token), whereAddressFreeFor(db, userId, email)],
		alsoWrite: [
			useUndoLink(db, link.token),
			// A thief may have chosen a language that the owner can't read.
			setLanguage(db, userId, visitor.language ?? null),
			...clearPasswordLimits(services, link.token),
			clearLimit(services, ['resetMail', link.user.email]),
			queueMail(db, { kind: 'address-changed', userId, recipient: link.user.email }),
			...queueEventIfHandled(services, { name: 'addressChanged', data: { userId, email } })
		]
	});
	return session ? { ok: true, ...session } : deadLink;
}
