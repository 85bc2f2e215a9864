import { createHmac, hash } from 'node:crypto';

// Synchronous on purpose: WebCrypto's digests would queue behind password hashes in the thread pool.

export function sha256(text: string): string {
	return hash('sha256', text);
}

export function hmac(key: string, text: string): string {
	return createHmac('sha256', key).update(text).digest('hex');
}

/** Compares hashes, so that the time it takes says nothing about the secret. */
export function isSameSecret(offered: string, secret: string): boolean {
	return sha256(offered) === sha256(secret);
}
