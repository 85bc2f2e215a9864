// For `mailproof rekey` and `mailproof doctor`: which key opens each stored secret.
import { eq, gt } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { commit, type Statement } from '../../db/commit';
import { factor } from '../../db/schema';
import type { Services } from '../../services';
import type { FactorRow } from './factors';
import { seal, unseal } from './seal';

const CHUNK_ROWS = 200;

export interface KeyCounts {
	onFirstKey: number;
	onOlderKeys: number;
	unreadable: number;
}

/**
 * Counts the secrets as it finds them. With `rekey`, it also moves those on an older key to the
 * first. Removed factors are included, because an undo link can bring one back.
 */
export async function checkKeys(
	{ db, config }: Services,
	{ rekey }: { rekey: boolean }
): Promise<KeyCounts> {
	const keys = config.factorKeys;
	const counts = { onFirstKey: 0, onOlderKeys: 0, unreadable: 0 };
	for await (const rows of inChunks(db)) {
		const write: Statement[] = [];
		for (const { id, userId, sealedSecret } of rows) {
			if (await unseal(keys.slice(0, 1), userId, sealedSecret)) {
				counts.onFirstKey++;
				continue;
			}
			const secret = await unseal(keys.slice(1), userId, sealedSecret);
			counts[secret ? 'onOlderKeys' : 'unreadable']++;
			if (!secret || !rekey) continue;
			const resealed = { sealedSecret: await seal(keys, userId, secret) };
			write.push(db.update(factor).set(resealed).where(eq(factor.id, id)));
		}
		if (write.length > 0) await commit(db, { when: [], write });
	}
	return counts;
}

async function* inChunks(db: Database): AsyncGenerator<FactorRow[]> {
	for (let after = ''; ;) {
		const query = db.select().from(factor).where(gt(factor.id, after));
		const rows = await query.orderBy(factor.id).limit(CHUNK_ROWS);
		if (rows.length === 0) return;
		yield rows;
		after = rows[rows.length - 1].id;
	}
}
