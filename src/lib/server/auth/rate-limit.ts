import { and, eq, gt, gte, inArray, lt, notExists, or, sql } from 'drizzle-orm';
import { commit, type Statement } from '../db/commit';
import { rateLimit } from '../db/schema';
import type { Result } from '../result';
import type { Services } from '../services';
import { inWords } from '../time';
import { sha256 } from './digest';
import { LIMITS, type Bucket, type Limit } from './limits';

/** Takes one token from every bucket, or from none. */
export async function take(services: Services, buckets: Bucket[]): Promise<Result> {
	const { db } = services;
	const nowMs = Date.now();
	const sized = buckets.map((bucket) => size(services, bucket));
	const isEmpty = sized.map(({ key, slackMs }) =>
		and(eq(rateLimit.key, key), gt(rateLimit.fullAtMs, nowMs + slackMs))
	);
	const takeOneFromEach = db
		.insert(rateLimit)
		.values(sized.map(({ key, refillMs }) => ({ key, fullAtMs: nowMs + refillMs })))
		.onConflictDoUpdate({
			target: rateLimit.key,
			set: { fullAtMs: sql`excluded.full_at_ms + max(0, full_at_ms - ${nowMs})` }
		});
	const noneIsEmpty = notExists(
		db
			.select()
			.from(rateLimit)
			.where(or(...isEmpty))
	);
	if (await commit(db, { when: [noneIsEmpty], write: [takeOneFromEach] })) return { ok: true };

	const { seconds: retryAfter, limit } = await longestWait(services, buckets);
	// A later request overtook this one, whose `nowMs` then made the last token look taken.
	if (retryAfter === 0) return take(services, buckets);
	const message = `${limit.message} You can try again in ${inWords(retryAfter)}.`;
	return {
		ok: false,
		reason: 'limited',
		retryAfter,
		message,
		resetHelps: limit.resetHelps ?? false
	};
}

/** How long until every bucket has a token, and which limit is the slowest. */
export async function longestWait(
	services: Services,
	buckets: Bucket[]
): Promise<{ seconds: number; limit: Limit }> {
	const sized = buckets.map((bucket) => size(services, bucket));
	const keys = sized.map(({ key }) => key);
	const rows = await services.db.select().from(rateLimit).where(inArray(rateLimit.key, keys));
	const waits = sized.map(({ key, slackMs, limit }) => {
		const fullAtMs = rows.find((row) => row.key === key)?.fullAtMs ?? 0;
		return { seconds: Math.max(0, Math.ceil((fullAtMs - slackMs - Date.now()) / 1000)), limit };
	});
	return waits.sort((a, b) => b.seconds - a.seconds)[0];
}

/** Returns the one token that was taken. It never clears what others have spent. */
export function giveBack(services: Services, buckets: Bucket[]): Statement[] {
	return buckets.map((bucket) => {
		const { key, refillMs } = size(services, bucket);
		return services.db
			.update(rateLimit)
			.set({ fullAtMs: sql`full_at_ms - ${refillMs}` })
			.where(eq(rateLimit.key, key));
	});
}

/** Fills a bucket and all those beneath it, such as an address's bucket for every IP. */
export function refill({ db }: Services, bucket: Bucket): Statement {
	const key = keyOf(bucket);
	return db.delete(rateLimit).where(and(gte(rateLimit.key, key), lt(rateLimit.key, `${key};`)));
}

function size({ config }: Services, bucket: Bucket) {
	const limit: Limit = LIMITS[bucket[0]];
	const factor = limit.byIp ? config.ipLimitFactor : 1;
	const refillMs = Math.ceil(limit.thenEvery.milliseconds() / factor);
	// A bucket holds a token for as long as it is no further than this from being full.
	const slackMs = (Math.floor(limit.atOnce * factor) - 1) * refillMs;
	return { key: keyOf(bucket), refillMs, slackMs, limit };
}

// Hashed, so that the table is no list of what strangers have typed.
function keyOf([limit, ...subjects]: Bucket): string {
	return [limit, ...subjects.map((subject) => sha256(subject).slice(0, 32))].join(':');
}
