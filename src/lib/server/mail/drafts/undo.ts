import type { Words } from '../../../words/english';
import { isOnHold } from '../../auth/disabled';
import { LINK_LIFETIME } from '../../auth/lifetimes';
import { generateToken, whereUnused, type TokenRow } from '../../auth/token';
import { findReservation } from '../../auth/undo';
import { findUser } from '../../auth/user';
import type { Services } from '../../services';
import { now } from '../../time';
import type { Message } from '../message';
import * as messages from '../messages';
import type { OutboxRow } from '../outbox';
import type { Draft } from './draft';

export async function composeAddressChanged(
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
		return {
			message: alsoInDefault(services, words, (each) =>
				messages.addressChangedLongAgo(config, each, row.createdAt)
			)
		};
	}
	// The account has gone back to an earlier address. This address gets no undo link, but is told.
	return { message: alsoInDefault(services, words, (each) => messages.movedBack(config, each)) };
}

export function composeUndo(services: Services, words: Words, undo: TokenRow): Draft {
	const { db, config } = services;
	if (isOnHold(undo)) {
		return {
			message: alsoInDefault(services, words, (each) => messages.movedAndDisabled(config, each))
		};
	}
	const { secret, id } = generateToken();
	return {
		message: alsoInDefault(services, words, (each) =>
			messages.addressChanged(config, each, secret, undo.expiresAt)
		),
		// The copy keeps the expiry. Otherwise someone could reserve the address for ever by asking for
		// mail.
		token: { ...undo, id },
		when: [whereUnused(db, undo)]
	};
}

/** Before changing the address, a thief could switch to a language that the owner can't read. */
function alsoInDefault(
	services: Services,
	words: Words,
	write: (words: Words) => Message
): Message {
	if (words === services.words) return write(words);
	return { ...write(words), inDefaultLanguage: write(services.words) };
}
