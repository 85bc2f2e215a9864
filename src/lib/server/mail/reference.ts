// A reference names one attempt at one message. It goes out with the mail, and comes back in a
// report about it. It is signed, so nobody can make up a report about another visitor's mail.
import { hmac } from '../auth/digest';
import type { Config } from '../config';
import type { OutboxRow } from './outbox';

/** 80 bits. */
const SIGNATURE_LENGTH = 20;

/** It has only digits, small letters and hyphens, so it fits in a tag and in an address. */
export function referenceFor(
	{ secretKey }: Config,
	{ id, attempts, recipient }: Pick<OutboxRow, 'id' | 'attempts' | 'recipient'>
): string {
	const signature = hmac(secretKey, JSON.stringify(['reference', id, attempts, recipient]));
	return `${id}-${attempts}-${signature.slice(0, SIGNATURE_LENGTH)}`;
}
