import type { Words } from '../../../words/english';
import { lacksInvitation } from '../../auth/join-rule';
import { findKeptUser } from '../../auth/kept-user';
import { isLinkRequest } from '../../auth/link-request';
import { createLink, generateCode, hashCode, type TokenRow } from '../../auth/token';
import { findReservation } from '../../auth/undo';
import {
	awaitedAddress,
	awaitedPurpose,
	findUser,
	findVerifiedUser,
	whereAwaiting,
	whereAddressFreeFor,
	type UserRow,
	extendUntilLinkExpires
} from '../../auth/user';
import type { Services } from '../../services';
import * as messages from '../messages';
import type { OutboxRow } from '../outbox';
import { composeIfDisabled } from './disabled';
import type { Draft } from './draft';
import { notInvited } from './joining';
import { composeSignInLink } from './sign-in-link';
import { composeUndo } from './undo';

export async function composeVerification(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { db } = services;
	const email = row.recipient;
	const [disabled, asker, owner, undo, isUninvited] = await Promise.all([
		composeIfDisabled(services, words, email),
		findUser(db, row.userId ?? ''),
		findVerifiedUser(db, email),
		findReservation(db, email),
		lacksInvitation(services, { userId: row.userId ?? '', email })
	]);
	if (!asker || asker.disabledAt || awaitedAddress(asker) !== email) return undefined;

	const isOrdinarySignUp = !asker.emailVerified && !isLinkRequest(services.config, asker);
	const kept = isOrdinarySignUp ? undefined : await findKeptUser(db, email);
	const draft =
		disabled ??
		chooseVerification(services, words, { email, asker, owner, kept, undo, isUninvited });
	// The claim must last as long as the link. We extend it even when the mail has no link, or a
	// stranger could tell from the claim's lifetime whether the address has an account. For the same
	// reason, a retry after a spam filter's rejection does not extend it again.
	return { ...draft, write: row.handedOverAt === null ? extendUntilLinkExpires(db, asker) : [] };
}

function chooseVerification(
	services: Services,
	words: Words,
	found: {
		email: string;
		asker: UserRow;
		owner?: UserRow;
		kept?: UserRow;
		undo?: TokenRow;
		isUninvited: boolean;
	}
): Draft {
	const { db, config } = services;
	const { email, asker, owner, kept, undo, isUninvited } = found;
	const purpose = awaitedPurpose(asker);
	if (isLinkRequest(config, asker) && (owner || (!undo && !isUninvited))) {
		const link = createLink('sign-in', (owner ?? asker).id, email);
		return composeSignInLink(services, words, { asker, owner, kept, ...link });
	}
	// A sign-up can verify a kept user, but a member can't move to that user's address.
	if (owner || (kept && purpose === 'change'))
		return { message: messages.alreadyRegistered(config, words, purpose) };
	if (undo && undo.userId !== asker.id) return composeUndo(services, words, undo);
	if (isUninvited) return { message: notInvited(config, words, purpose) };

	const { secret, token } = createLink(purpose, asker.id, email);
	const code = generateCode();
	return {
		message: messages.verification(config, words, { purpose, secret, code }),
		token: { ...token, codeHash: hashCode(config.secretKey, email, code) },
		when: [whereAwaiting(db, asker.id, email), whereAddressFreeFor(db, asker.id, email)]
	};
}
