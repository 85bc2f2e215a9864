// Decides what each mail says. Only here do we check whether an address has an account, because
// only the owner of the mailbox sees the result.
import { eq, type SQL } from 'drizzle-orm';
import type { Words } from '../../words/english';
import { hasDisabledAccount, isOnHold } from '../auth/disabled';
import { isKeptOut } from '../auth/join-rule';
import { findKeptUser } from '../auth/kept-user';
import { LINK_LIFETIME } from '../auth/lifetimes';
import { isLinkRequest } from '../auth/link-request';
import { hasPassword } from '../auth/password-hash';
import { savePlaceholder, placeholderId } from '../auth/placeholder';
import {
	createLink,
	generateCode,
	generateToken,
	hashCode,
	whereUnused,
	type TokenRow
} from '../auth/token';
import { findReservation } from '../auth/undo';
import {
	awaitedAddress,
	awaitedPurpose,
	findUser,
	findVerifiedUser,
	whereAwaiting,
	whereAddressFreeFor,
	whereUserMatches,
	type UserRow,
	extendUntilLinkExpires
} from '../auth/user';
import type { Statement } from '../db/commit';
import { user, whereEnabled } from '../db/schema';
import type { Services } from '../services';
import { now } from '../time';
import { writeAppMail } from './app-mail';
import { composeFactorCode, composeFactorNotice } from './factor-mail';
import { notInvited, writeInvitation } from './join-mail';
import * as messages from './messages';
import { withholdMail, type OutboxRow } from './outbox';
import type { Message } from './message';
import { composeSignInLink } from './sign-in-link';

export interface Draft {
	message: Message;
	/** Where it goes, if that may no longer be the row's recipient. */
	recipient?: string;
	/** The row behind the message's link. */
	token?: TokenRow;
	/** What must still be true when that row is stored. */
	when?: SQL[];
	/** What is stored with it, and before it. */
	write?: Statement[];
}

/** Writes a row's mail and creates its link and code. Returns nothing if it is no longer wanted. */
export async function compose(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { config } = services;
	switch (row.kind) {
		case 'verification':
			return composeVerification(services, words, row);
		case 'reset':
			return (
				(await composeIfDisabled(services, words, row.recipient)) ??
				composeReset(services, words, row)
			);
		case 'address-changed':
			return composeAddressChanged(services, words, row);
		case 'password-changed':
			return { message: messages.passwordChanged(config, words, row.createdAt) };
		case 'password-set':
			return { message: messages.passwordSet(config, words, row.createdAt) };
		case 'account-deleted':
			return { message: messages.accountDeleted(config, words, row.createdAt) };
		case 'invitation': {
			const message = await writeInvitation(services, words, row.recipient);
			return message && { message };
		}
		case 'factor-code':
			return composeFactorCode(services, words, row);
		case 'factor-added':
		case 'factor-removed':
		case 'factor-guessed':
		case 'recovery-codes-renewed':
		case 'operator-removed-factor':
			return composeFactorNotice(services, words, row.kind, row.createdAt);
		default:
			return composeAppMail(services, words, row);
	}
}

/** The app's mail is for a user and not for an address, so it follows a change of address. */
async function composeAppMail(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { db } = services;
	const reader = await findUser(db, row.userId ?? '');
	if (!reader) return undefined;
	if (reader.disabledAt) {
		// The account may be disabled because a thief has moved it to their own address.
		await withholdMail(db, row, 'Not sent, because the user is disabled.');
		return undefined;
	}
	return {
		message: writeAppMail(services, words, row),
		recipient: reader.email,
		when: [whereUserMatches(db, reader.id, eq(user.email, reader.email), whereEnabled)]
	};
}

async function composeIfDisabled(
	{ db, config }: Services,
	words: Words,
	email: string
): Promise<Draft | undefined> {
	if (!(await hasDisabledAccount(db, email))) return undefined;
	return { message: messages.accountDisabled(config, words) };
}

async function composeVerification(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { db } = services;
	const email = row.recipient;
	const [asker, owner, undo, isRefused] = await Promise.all([
		findUser(db, row.userId ?? ''),
		findVerifiedUser(db, email),
		findReservation(db, email),
		isKeptOut(services, { userId: row.userId ?? '', email })
	]);
	if (!asker || asker.disabledAt || awaitedAddress(asker) !== email) return undefined;

	// A sign-up can verify a kept user, but a member can't move to that user's address.
	const kept = asker.emailVerified ? await findKeptUser(db, email) : undefined;
	const draft =
		(await composeIfDisabled(services, words, email)) ??
		chooseVerification(services, words, {
			email,
			asker,
			owner: owner ?? kept,
			undo,
			isRefused
		});
	// The claim must last as long as the link. We extend it even when the mail has no link, or a
	// stranger could tell from the claim's lifetime whether the address has an account. For the same
	// reason, a retry after a spam filter's rejection does not extend it again.
	return { ...draft, write: row.handedOverAt === null ? extendUntilLinkExpires(db, asker) : [] };
}

function chooseVerification(
	services: Services,
	words: Words,
	found: { email: string; asker: UserRow; owner?: UserRow; undo?: TokenRow; isRefused: boolean }
): Draft {
	const { db, config } = services;
	const { email, asker, owner, undo } = found;
	const purpose = awaitedPurpose(asker);
	if (isLinkRequest(config, asker) && (owner || (!undo && !found.isRefused))) {
		const link = createLink('sign-in', (owner ?? asker).id, email);
		return composeSignInLink(services, words, { asker, owner, ...link });
	}
	if (owner) return { message: messages.alreadyRegistered(config, words, purpose) };
	if (undo && undo.userId !== asker.id) return composeUndo(services, words, undo);
	if (found.isRefused) return { message: notInvited(config, words, purpose) };

	const { secret, token } = createLink(purpose, asker.id, email);
	const code = generateCode();
	return {
		message: messages.verification(config, words, { purpose, secret, code }),
		token: { ...token, codeHash: hashCode(config.secretKey, email, code) },
		when: [whereAwaiting(db, asker.id, email), whereAddressFreeFor(db, asker.id, email)]
	};
}

async function composeReset(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { db, config } = services;
	const { recipient: email, landingPath } = row;
	const [owner, undo, isRefused] = await Promise.all([
		findVerifiedUser(db, email),
		findReservation(db, email),
		isKeptOut(services, { userId: placeholderId(email), email })
	]);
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
	if (isRefused) return { message: notInvited(config, words, 'reset') };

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

async function composeAddressChanged(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { db, config } = services;
	const [moved, undo] = await Promise.all([
		findUser(db, row.userId ?? ''),
		findReservation(db, row.recipient)
	]);
	if (!moved || moved.email === row.recipient) return undefined;
	if (undo?.userId === moved.id) {
		return composeUndo(services, words, { ...undo, landingPath: null });
	}
	// The undo link was saved just before this row, so it can expire a moment earlier.
	const undoMayHaveExpired = now() + 60 >= row.createdAt + LINK_LIFETIME.undo.seconds();
	if (undoMayHaveExpired) {
		return { message: messages.addressChangedLongAgo(config, words, row.createdAt) };
	}
	// The account has gone back to an earlier address. This address gets no undo link, but is told.
	return { message: messages.movedBack(config, words) };
}

function composeUndo({ db, config }: Services, words: Words, undo: TokenRow): Draft {
	if (isOnHold(undo)) return { message: messages.movedAndDisabled(config, words) };
	const { secret, id } = generateToken();
	return {
		message: messages.addressChanged(config, words, secret, undo.expiresAt),
		// The copy keeps the expiry. Otherwise someone could reserve the address for ever by asking for
		// mail.
		token: { ...undo, id },
		when: [whereUnused(db, undo)]
	};
}
