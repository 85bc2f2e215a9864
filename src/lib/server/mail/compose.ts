// Decides what each mail says. Only here do we check whether an address has an account, because
// only the owner of the mailbox sees the result.
import { eq, type SQL } from 'drizzle-orm';
import type { Words } from '../../words/english';
import { findKeptUser } from '../auth/kept-user';
import { LINK_LIFETIME } from '../auth/lifetimes';
import { savePlaceholder, placeholderId } from '../auth/placeholder';
import { generateCode, generateToken, hashCode, whereUnused, type TokenRow } from '../auth/token';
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
import { user, type Purpose } from '../db/schema';
import type { Services } from '../services';
import { now } from '../time';
import { writeAppMail } from './app-mail';
import * as messages from './messages';
import type { OutboxRow } from './outbox';
import type { Message } from './message';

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
			return composeReset(services, words, row);
		case 'address-changed':
			return composeAddressChanged(services, words, row);
		case 'password-changed':
			return { message: messages.passwordChanged(config, words, row.createdAt) };
		case 'account-deleted':
			return { message: messages.accountDeleted(config, words, row.createdAt) };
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
	return {
		message: writeAppMail(services, words, row),
		recipient: reader.email,
		when: [whereUserMatches(db, reader.id, eq(user.email, reader.email))]
	};
}

async function composeVerification(
	services: Services,
	words: Words,
	row: OutboxRow
): Promise<Draft | undefined> {
	const { db } = services;
	const email = row.recipient;
	const [asker, owner, undo] = await Promise.all([
		findUser(db, row.userId ?? ''),
		findVerifiedUser(db, email),
		findReservation(db, email)
	]);
	if (!asker || awaitedAddress(asker) !== email) return undefined;

	// A sign-up can verify a kept user, but a member can't move to that user's address.
	const kept = asker.emailVerified ? await findKeptUser(db, email) : undefined;
	const draft = chooseVerification(services, words, { email, asker, owner: owner ?? kept, undo });
	// The claim must last as long as the link. We extend it even when the mail has no link, or a
	// stranger could tell from the claim's lifetime whether the address has an account. For the same
	// reason, a retry after a spam filter's rejection does not extend it again.
	return { ...draft, write: row.handedOverAt === null ? extendUntilLinkExpires(db, asker) : [] };
}

function chooseVerification(
	services: Services,
	words: Words,
	found: { email: string; asker: UserRow; owner?: UserRow; undo?: TokenRow }
): Draft {
	const { db, config } = services;
	const { email, asker, owner, undo } = found;
	const purpose = awaitedPurpose(asker);
	if (owner) return { message: messages.alreadyRegistered(config, words, purpose) };
	if (undo && undo.userId !== asker.id) return composeUndo(services, words, undo);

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
	const [owner, undo] = await Promise.all([
		findVerifiedUser(db, email),
		findReservation(db, email)
	]);
	if (owner) {
		const { secret, token } = createLink('reset', owner.id, email);
		return {
			message: messages.passwordReset(config, words, secret),
			token: { ...token, landingPath },
			when: [whereUserMatches(db, owner.id, eq(user.email, email))]
		};
	}
	if (undo) return composeUndo(services, words, { ...undo, landingPath });
	const kept = await findKeptUser(db, email);
	if (row.isOverLimit && !kept) return undefined;

	const { secret, token } = createLink('finish', placeholderId(email), email);
	return {
		// A kept user does have an account, and this link sets its password.
		message: (kept ? messages.passwordReset : messages.noAccount)(config, words, secret),
		token: { ...token, landingPath },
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
	const { secret, id } = generateToken();
	return {
		message: messages.addressChanged(config, words, secret, undo.expiresAt),
		// The copy keeps the expiry. Otherwise someone could reserve the address for ever by asking for
		// mail.
		token: { ...undo, id },
		when: [whereUnused(db, undo)]
	};
}

function createLink(
	purpose: Purpose,
	userId: string,
	email: string
): { secret: string; token: TokenRow } {
	const { secret, id } = generateToken();
	const expiresAt = now() + LINK_LIFETIME[purpose].seconds();
	return {
		secret,
		token: {
			id,
			userId,
			email,
			purpose,
			expiresAt,
			codeHash: null,
			changeNumber: null,
			exposedHash: null,
			landingPath: null
		}
	};
}
