// A foreign hash is a password hash that another library made, and that an import brought in. It
// stays until its user first signs in. If you import nobody, you can skip this file.
//
// It is stored as `imported:FAMILY:WORK:HASH`. In that form, the last hash of each family in the
// index is its costliest.
import { and, desc, lt } from 'drizzle-orm';
import type { Database } from '../db/client';
import { user, whereForeignHash } from '../db/schema';
import { markLuciaV2, readForeignHash, type ForeignHash } from './foreign-formats';

const STORED = /^imported:[^:]+:\d+:(.+)$/;
const AFTER_ALL_STORED = 'imported;';
const WORK_DIGITS = 8;

// More than there are families. Only rows that were written by hand can use up the rest.
const MAX_LOOKUPS = 16;

/** What to store as the `passwordHash` of an imported user. */
export function importHash(
	hash: string,
	{ isLuciaV2 }: { isLuciaV2: boolean }
): { stored: string } | { problem: 'unreadable' | 'too-costly' } {
	const text = isLuciaV2 ? markLuciaV2(hash) : hash;
	const foreign = readForeignHash(text);
	if (!foreign) return { problem: 'unreadable' };
	if (!foreign.isAffordable) return { problem: 'too-costly' };
	const work = String(foreign.work).padStart(WORK_DIGITS, '0');
	return { stored: `${startOf(foreign)}${work}:${text}` };
}

/** Returns nothing for a hash of our own, and for one that we can't try. */
export function readImportedHash(stored: string): ForeignHash | undefined {
	const text = STORED.exec(stored)?.[1];
	const foreign = text === undefined ? undefined : readForeignHash(text);
	return foreign?.isAffordable ? foreign : undefined;
}

/** The costliest hash that remains of each family. With none left, this is one look at an index. */
export async function findCostliestHashes(db: Database): Promise<ForeignHash[]> {
	const costliest: ForeignHash[] = [];
	let before = AFTER_ALL_STORED;
	for (let lookups = 0; lookups < MAX_LOOKUPS; lookups++) {
		const last = await db
			.select({ stored: user.passwordHash })
			.from(user)
			.where(and(whereForeignHash, lt(user.passwordHash, before)))
			.orderBy(desc(user.passwordHash))
			.limit(1)
			.get();
		if (!last) break;
		const foreign = readImportedHash(last.stored);
		if (foreign) costliest.push(foreign);
		before = foreign ? startOf(foreign) : last.stored;
	}
	return costliest;
}

export async function countForeignHashes(db: Database): Promise<number> {
	return db.$count(user, and(whereForeignHash, lt(user.passwordHash, AFTER_ALL_STORED)));
}

export async function foreignHashMatches(password: string, foreign: ForeignHash): Promise<boolean> {
	for (const spelling of foreign.spellings(password)) {
		if (await foreign.matches(spelling)) return true;
	}
	return false;
}

/**
 * Makes every wrong password cost the same: as much as the costliest hash of each family, less the
 * hash that was `tried`. We work and do not sleep, because work gets slower on a busy server.
 */
export async function spendRemainingWork(
	password: string,
	costliest: ForeignHash[],
	tried: ForeignHash | undefined
): Promise<void> {
	for (const foreign of costliest) {
		const work = foreign.work - (tried?.family === foreign.family ? tried.work : 0);
		if (work <= 0) continue;
		for (const spelling of foreign.spellings(password)) await foreign.spend(spelling, work);
	}
}

function startOf({ family }: ForeignHash): string {
	return `imported:${family}:`;
}
