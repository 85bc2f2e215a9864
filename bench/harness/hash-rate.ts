import { availableParallelism } from 'node:os';
import { hash } from '@node-rs/argon2';
import { COST } from '../../src/lib/server/auth/hashes/cost.ts';
import { repeat } from './load.ts';
import { PASSWORD } from './visitor.ts';

const ARGON2ID = { memoryCost: COST.memoryKiB, timeCost: COST.passes, parallelism: COST.lanes };

/** Hashes a second, on every core and with no other work. No app can sign people up faster. */
export async function hashRate(seconds: number): Promise<number> {
	const start = performance.now();
	const load = { clients: availableParallelism(), seconds };
	const { length } = await repeat(load, () => hash(PASSWORD, ARGON2ID));
	return (length / (performance.now() - start)) * 1000;
}
