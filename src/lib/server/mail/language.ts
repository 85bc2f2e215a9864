import type { Words } from '../../words/english';
import { findUser, findVerifiedUser } from '../auth/user';
import { findWords, offersLanguages } from '../languages';
import type { Services } from '../services';
import type { OutboxRow } from './outbox';

/**
 * Mail to an account's owner is in the owner's language, whoever asked for it. Other mail is in the
 * language of whoever asked. Only the mailbox sees the result, so no stranger learns from it.
 */
export async function wordsForMail(services: Services, row: OutboxRow): Promise<Words> {
	if (!offersLanguages(services)) return services.words;
	const { db } = services;
	const anyoneCanAsk = row.kind === 'verification' || row.kind === 'reset';
	const [owner, asker] = await Promise.all([
		anyoneCanAsk ? findVerifiedUser(db, row.recipient) : undefined,
		row.userId ? findUser(db, row.userId) : undefined
	]);
	return (
		findWords(services, owner?.language) ??
		findWords(services, asker?.language ?? row.language) ??
		services.words
	);
}
