import { constantTimeEqual } from 'oslo/crypto';
import { base64 } from 'oslo/encoding';
import pLimit from 'p-limit';
import { argon2id, hashesAtOnce } from '#argon2';
import { Unavailable } from '../errors';
import type { Argon2Cost } from './argon2/cost';

const COST: Argon2Cost = { memoryKiB: 19 * 1024, passes: 2, lanes: 1 };
const SALT_BYTES = 16;
const HASH_BYTES = 32;
const MAX_WAITING = 128;
const PHC = /^\$argon2id\$v=19\$m=(\d+),t=(\d+),p=(\d+)\$([^$]+)\$([^$]+)$/;

/**
 * The hash of a user who has no password, and what we try when there is no user. It costs as much
 * to try as a real hash, and no password matches it.
 */
export const NO_PASSWORD = toPhc(new Uint8Array(SALT_BYTES), new Uint8Array(HASH_BYTES));

export function hasPassword({ passwordHash }: { passwordHash: string }): boolean {
	return passwordHash !== NO_PASSWORD;
}

const queue = pLimit(hashesAtOnce(0));

export async function hashPassword(password: string): Promise<string> {
	return hashWithSalt(password, crypto.getRandomValues(new Uint8Array(SALT_BYTES)));
}

/** Takes the same time whether or not there is a hash to compare with. */
export async function passwordMatches(password: string, phc = NO_PASSWORD): Promise<boolean> {
	const { cost, salt, hash } = fromPhc(phc);
	return constantTimeEqual(await derive(password, salt, cost), hash);
}

/** For a password that has just matched: the same hash, or a new one if it was made more cheaply. */
export async function upgradeHash(password: string, phc: string): Promise<string> {
	const { cost, salt } = fromPhc(phc);
	if (cost.memoryKiB >= COST.memoryKiB && cost.passes >= COST.passes) return phc;
	// With the same salt, two sign-ins at once agree on the new hash, and device cookies stay good.
	return salt.length < SALT_BYTES ? hashPassword(password) : hashWithSalt(password, salt);
}

export function saltOf(phc: string): string | undefined {
	return PHC.exec(phc)?.[4];
}

/**
 * Refuses a request early, before it uses up a rate limit or writes anything. It refuses once the
 * queue is half full, which leaves room for the requests that it has already let in.
 */
export function throwIfHashQueueFull(): void {
	requireFewerWaitingThan(MAX_WAITING);
}

async function hashWithSalt(password: string, salt: Uint8Array): Promise<string> {
	return toPhc(salt, await derive(password, salt, COST));
}

function derive(password: string, salt: Uint8Array, cost: Argon2Cost): Promise<Uint8Array> {
	requireFewerWaitingThan(2 * MAX_WAITING);
	queue.concurrency = hashesAtOnce(queue.pendingCount);
	const bytes = new TextEncoder().encode(password.normalize('NFC'));
	return queue(() => argon2id(bytes, salt, cost, HASH_BYTES));
}

function requireFewerWaitingThan(limit: number): void {
	if (queue.pendingCount >= limit) throw new Unavailable('Too many password hashes are waiting.');
}

function fromPhc(phc: string): { cost: Argon2Cost; salt: Uint8Array; hash: Uint8Array } {
	const [, memoryKiB, passes, lanes, salt, hash] = PHC.exec(phc) ?? [];
	if (!hash) throw new Error('A stored password hash is not an Argon2id PHC string.');
	return {
		cost: { memoryKiB: Number(memoryKiB), passes: Number(passes), lanes: Number(lanes) },
		salt: base64.decode(salt, { strict: false }),
		hash: base64.decode(hash, { strict: false })
	};
}

function toPhc(salt: Uint8Array, hash: Uint8Array): string {
	const encoded = [salt, hash].map((bytes) => base64.encode(bytes, { includePadding: false }));
	return `$argon2id$v=19$m=${COST.memoryKiB},t=${COST.passes},p=${COST.lanes}$${encoded.join('$')}`;
}
