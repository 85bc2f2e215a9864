import { eq } from 'drizzle-orm';
import type { Words } from '../../../words/english';
import { findUser, whereUserMatches } from '../../auth/user';
import { user, whereEnabled } from '../../db/schema';
import type { Services } from '../../services';
import { writeAppMail } from '../app-mail';
import { withholdMail, type OutboxRow } from '../outbox';
import type { Draft } from './draft';

/** The app's mail is for a user and not for an address, so it follows a change of address. */
export async function composeAppMail(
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
