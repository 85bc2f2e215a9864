import { and, gte } from 'drizzle-orm';
import { outbox, whereEvent } from '../../lib/server/db/schema';
import { eventOf } from '../../lib/server/events/queue';
import { EVENT_STUCK_AFTER } from '../../lib/server/events/run';
import type { Services } from '../../lib/server/services';
import { now } from '../../lib/server/time';
import { counted } from '../../lib/words/english/formats';
import { fail, warn, type Finding } from './finding';

// We count attempts and not errors, because a handler that crashes the server records no error.
const FAILING_FROM_ATTEMPT = 3;

const FIX =
	'Fix that handler in the option `on`. The server retries it, and the user’s later events wait.';

/** Finds nothing unless events keep failing, since many apps have no handlers. */
export async function checkEvents({ db }: Services): Promise<Finding[]> {
	const whereFailing = and(whereEvent, gte(outbox.attempts, FAILING_FROM_ATTEMPT));
	const oldest = await db
		.select()
		.from(outbox)
		.where(whereFailing)
		.orderBy(outbox.id)
		.limit(1)
		.get();
	if (!oldest) return [];

	const amount = counted(await db.$count(outbox, whereFailing), 'event');
	const which = `${eventOf(oldest).name} for the user ${oldest.recipient}`;
	const error = oldest.reply ?? 'The server stopped while the handler ran.';
	const isStuck = now() - oldest.createdAt > EVENT_STUCK_AFTER.seconds();
	return [(isStuck ? fail : warn)(`Failing: ${amount}. The oldest is ${which}: ${error}`, FIX)];
}
