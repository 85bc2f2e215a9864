// A reference names one attempt at one message. It goes out with the mail, and comes back in a
// report about it. It is signed, so nobody can make up a report about another visitor's mail.
import { hmac, isSameSecret } from '../auth/digest';
import type { Config } from '../config';
import type { OutboxRow } from './outbox';

/** 80 bits. */
const SIGNATURE_LENGTH = 20;
const REFERENCE = new RegExp(`^(\\d{1,15})-(\\d{1,9})-[0-9a-f]{${SIGNATURE_LENGTH}}$`);

/** It has only digits, small letters and hyphens, so it fits in a tag and in an address. */
export function referenceFor(
	{ secretKey }: Config,
	{ id, attempts, recipient }: Pick<OutboxRow, 'id' | 'attempts' | 'recipient'>
): string {
	const signature = hmac(secretKey, JSON.stringify(['reference', id, attempts, recipient]));
	return `${id}-${attempts}-${signature.slice(0, SIGNATURE_LENGTH)}`;
}

/** The row and the attempt that a reference claims to name. Only `isReferenceTo` proves it. */
export function parseReference(text: string): Pick<OutboxRow, 'id' | 'attempts'> | undefined {
	const match = REFERENCE.exec(text);
	return match ? { id: Number(match[1]), attempts: Number(match[2]) } : undefined;
}

/** The reference of any attempt counts, because an earlier attempt may be the one that arrived. */
export function isReferenceTo(config: Config, text: string, recipient: string): boolean {
	const named = parseReference(text);
	return named !== undefined && isSameSecret(text, referenceFor(config, { ...named, recipient }));
}
