import { pbkdf2, scrypt as nodeScrypt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { hashRaw } from '@node-rs/argon2';
import { verify } from '@node-rs/bcrypt';
import type { Argon2Cost, ScryptCost } from './cost';

const CORES = availableParallelism();

// Node's pool has four threads. One stays free for files and DNS.
const MAX_THREADS = 3;

const WAITING_IN_A_FLOOD = 12;

/**
 * One more than the cores, so that no core is idle until the event loop starts the next hash. But in
 * a flood the event loop needs a core, or new connections wait seconds to be accepted.
 */
export function hashesAtOnce(waiting: number): number {
	const wanted = waiting < WAITING_IN_A_FLOOD ? CORES + 1 : CORES - 1;
	return Math.max(1, Math.min(wanted, MAX_THREADS));
}

export function argon2id(
	password: Uint8Array,
	salt: Uint8Array,
	cost: Argon2Cost,
	length: number
): Promise<Uint8Array> {
	return hashRaw(password, {
		salt,
		memoryCost: cost.memoryKiB,
		timeCost: cost.passes,
		parallelism: cost.lanes,
		outputLen: length
	});
}

// The rest is only for imported hashes. Like Argon2id, each runs in Node's pool of threads.

// Lucia's scrypt needs a little more than Node's default of 32 MiB.
const MAX_SCRYPT_BYTES = 64 * 1024 * 1024;

export function bcryptMatches(password: string, hash: string): Promise<boolean> {
	return verify(password, hash);
}

export function scrypt(
	password: string,
	salt: string,
	cost: ScryptCost,
	length: number
): Promise<Uint8Array> {
	return new Promise((resolve, reject) => {
		nodeScrypt(password, salt, length, { ...cost, maxmem: MAX_SCRYPT_BYTES }, (error, hash) =>
			error ? reject(error) : resolve(hash)
		);
	});
}

export function pbkdf2Sha256(
	password: string,
	salt: string,
	rounds: number,
	length: number
): Promise<Uint8Array> {
	return promisify(pbkdf2)(password, salt, rounds, length, 'sha256');
}
