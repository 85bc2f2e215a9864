import { and, sql, type SQL } from 'drizzle-orm';
import type { BatchItem } from 'drizzle-orm/batch';
import { unwrap } from '../errors';
import type { Database } from './client';
import { precondition } from './schema';

export type Statement = BatchItem<'sqlite'>;

/**
 * Runs all the statements in one transaction and one round trip, but only if every condition holds
 * at that moment. Says whether it did. What a flow read earlier may be stale, so it checks it here.
 */
export async function commit(
	db: Database,
	change: { when: SQL[]; write: Statement[] }
): Promise<boolean> {
	const conditions = and(...change.when);
	const abortUnlessAllHold = conditions
		? [db.insert(precondition).select(sql`select 0 where (${conditions}) is not true`)]
		: [];
	const [first, ...rest] = [...abortUnlessAllHold, ...change.write];
	try {
		await db.batch([first, ...rest]);
		return true;
	} catch (error) {
		if (unwrap(error).message.includes('precondition_holds')) return false;
		throw error;
	}
}
