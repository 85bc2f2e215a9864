import { eq } from 'drizzle-orm';
import type { Words } from '../../../words/english';
import { lacksInvitation } from '../../auth/join-rule';
import { findKeptUser } from '../../auth/kept-user';
import { LINK_LIFETIME } from '../../auth/lifetimes';
import { hasPassword } from '../../auth/password-hash';
import { savePlaceholder, placeholderId } from '../../auth/placeholder';
import { createLink } from '../../auth/token';
import { findReservation } from '../../auth/undo';
import { findVerifiedUser, whereAddressFreeFor, whereUserMatches } from '../../auth/user';
import { user, whereEnabled } from '../../db/schema';
import type { Services } from '../../services';
import { now } from '../../time';
import * as messages from '../messages';
import type { OutboxRow } from '../outbox';
import { composeIfDisabled } from './disabled';
import type { Draft } from './draft';
import { notInvited } from './joining';
import { composeUndo } from './undo';

export async function composeReset(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { db, config } = services;
	const { recipient: email, landingPath } = row;
	const [disabled, owner, undo, isUninvited] = await Promise.all([
		composeIfDisabled(services, words, email),
		findVerifiedUser(db, email),
		findReservation(db, email),
		lacksInvitation(services, { userId: placeholderId(email), email })
	]);
	if (disabled) return disabled;
	if (owner) {
		const { secret, token } = createLink('reset', owner.id, email);
		return {
			message: messages.passwordReset(config, words, secret, hasPassword(owner)),
			token: { ...token, landingPath },
			when: [whereUserMatches(db, owner.id, eq(user.email, email), whereEnabled)]
		};
	}
	if (undo) return composeUndo(services, words, { ...undo, landingPath });
	const kept = await findKeptUser(db, email);
	if (row.isOverLimit && !kept) return undefined;
	if (isUninvited) return { message: notInvited(config, words, 'reset') };

	const { secret, token } = createLink('finish', placeholderId(email), email);
	// A kept user does have an account. So for them, this link looks and lasts like a reset link.
	const expiresAt = kept ? now() + LINK_LIFETIME.reset.seconds() : token.expiresAt;
	return {
		message: kept
			? messages.passwordReset(config, words, secret, hasPassword(kept))
			: messages.noAccount(config, words, secret),
		token: { ...token, landingPath, expiresAt },
		when: [whereAddressFreeFor(db, token.userId, email)],
		write: [savePlaceholder(db, email)]
	};
}
