import { Buffer } from 'node:buffer';
import { constantTimeEqual } from 'oslo/crypto';
import pLimit from 'p-limit';
import { argon2id, hashesAtOnce } from '#hashes';
import { Unavailable } from '../errors';
import { COST, type Argon2Cost } from './hashes/cost';
import { fromPhc, isAffordable, toBase64, toPhc, type Argon2Hash } from './hashes/phc';
import { sha256 } from './digest';
import type { ForeignHash } from './foreign-formats';
import { foreignHashMatches, readImportedHash, spendRemainingWork } from './foreign-hash';

const SALT_BYTES = 16;
const HASH_BYTES = 32;
const MAX_WAITING = 128;

const ZEROS = { cost: COST, salt: new Uint8Array(SALT_BYTES), hash: new Uint8Array(HASH_BYTES) };

/**
 * The hash of a user who has no password, and what we try when there is no user. It costs as much
 * to try as a real hash, and no password matches it.
 */
export const NO_PASSWORD = toPhc(ZEROS);

export function hasPassword({ passwordHash }: { passwordHash: string }): boolean {
	return passwordHash !== NO_PASSWORD;
}

const queue = pLimit(hashesAtOnce(0));

export async function hashPassword(password: string): Promise<string> {
	return hashWithSalt(password, crypto.getRandomValues(new Uint8Array(SALT_BYTES)));
}

/**
 * A wrong password takes the same time whether or not there is a hash to compare with. Given the
 * `costliest` hashes that an import has left, it also takes the same time for an imported hash.
 */
export async function passwordMatches(
	password: string,
	stored = NO_PASSWORD,
	costliest: ForeignHash[] = []
): Promise<boolean> {
	const foreign = readImportedHash(stored);
	const { cost, salt, hash } = readOwnHash(stored) ?? ZEROS;
	// All in one turn. On a busy server each turn means a wait, so the number of turns would show.
	return inTurn(async () => {
		if (foreign && (await foreignHashMatches(password, foreign))) return true;
		if (constantTimeEqual(await derive(password, salt, cost, hash.length), hash)) return true;
		await spendRemainingWork(password, costliest, foreign);
		return false;
	});
}

/** For a password that has just matched: the same hash, or a new one if it is foreign or cheaper. */
export async function upgradeHash(password: string, stored: string): Promise<string> {
	const cost = readOwnHash(stored)?.cost;
	if (cost && cost.memoryKiB >= COST.memoryKiB && cost.passes >= COST.passes) return stored;
	return hashWithSalt(password, lastingSalt(stored));
}

export function saltOf(stored: string): string {
	return toBase64(lastingSalt(stored));
}

/**
 * Refuses a request early, before it uses up a rate limit or writes anything. It refuses once the
 * queue is half full, which leaves room for the requests that it has already let in.
 */
export function throwIfHashQueueFull(): void {
	requireFewerWaitingThan(MAX_WAITING);
}

/**
 * The salt that a hash has after its upgrade. It is not random, so that two sign-ins at once agree
 * on the new hash, and device cookies stay good.
 */
function lastingSalt(stored: string): Uint8Array {
	const salt = readOwnHash(stored)?.salt;
	if (salt && salt.length >= SALT_BYTES) return salt;
	return Buffer.from(sha256(stored), 'hex').subarray(0, SALT_BYTES);
}

function readOwnHash(stored: string): Argon2Hash | undefined {
	const parsed = fromPhc(stored);
	return parsed && isAffordable(parsed.cost) ? parsed : undefined;
}

async function hashWithSalt(password: string, salt: Uint8Array): Promise<string> {
	const hash = await inTurn(() => derive(password, salt, COST, HASH_BYTES));
	return toPhc({ cost: COST, salt, hash });
}

function derive(
	password: string,
	salt: Uint8Array,
	cost: Argon2Cost,
	length: number
): Promise<Uint8Array> {
	return argon2id(new TextEncoder().encode(password.normalize('NFC')), salt, cost, length);
}

function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
	requireFewerWaitingThan(2 * MAX_WAITING);
	queue.concurrency = hashesAtOnce(queue.pendingCount);
	return queue(work);
}

function requireFewerWaitingThan(limit: number): void {
	if (queue.pendingCount >= limit) throw new Unavailable('Too many password hashes are waiting.');
}
