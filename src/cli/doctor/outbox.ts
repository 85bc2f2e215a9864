import { and, eq, isNotNull, lt, type SQL } from 'drizzle-orm';
import { TimeSpan } from 'oslo';
import { outbox } from '../../lib/server/db/schema';
import { findMail } from '../../lib/server/flows/manage-outbox';
import type { Services } from '../../lib/server/services';
import { inWords, now } from '../../lib/server/time';
import { counted } from '../../lib/server/words';
import { fail, ok, warn, type Finding } from './finding';

// Long enough for a greylisting server to relent.
const STUCK_AFTER = new TimeSpan(15, 'm');
const OVERDUE_AFTER = new TimeSpan(2, 'm');

export async function checkOutbox(services: Services): Promise<Finding[]> {
	const isRetrying = and(eq(outbox.status, 'queued'), isNotNull(outbox.reply));
	const [overdue, stuck, retrying, failed, refused] = await Promise.all(
		[
			lt(outbox.dueAtMs, Date.now() - OVERDUE_AFTER.milliseconds()),
			and(isRetrying, lt(outbox.createdAt, now() - STUCK_AFTER.seconds())),
			isRetrying,
			eq(outbox.status, 'failed'),
			eq(outbox.status, 'refused')
		].map((condition) => summarise(services, condition))
	);
	const retry = 'Mend what the reply names, then run `mailproof outbox retry`.';
	const findings = [
		overdue &&
			fail(
				`Due for over ${inWords(OVERDUE_AFTER.seconds())}, and nothing is sending: ${overdue}`,
				'Start `mailproof serve`. On a serverless platform, have /cron called more often.'
			),
		stuck && fail(`Stuck for over ${inWords(STUCK_AFTER.seconds())}: ${stuck}`, retry),
		!stuck && retrying && warn(`Being retried: ${retrying}`, retry),
		failed && fail(`Given up: ${failed}`, retry),
		refused &&
			warn(
				`Refused: ${refused}`,
				'A mistyped address needs nothing. Otherwise see `mailproof outbox list`.'
			)
	].filter((finding) => typeof finding === 'object');
	return findings.length > 0 ? findings : [ok('No mail is stuck.')];
}

async function summarise(
	services: Services,
	condition: SQL | undefined
): Promise<string | undefined> {
	const [newest] = await findMail(services, condition, 1);
	if (!newest) return undefined;
	const amount = counted(await services.db.$count(outbox, condition), 'message');
	return newest.reply ? `${amount}. Last reply: ${newest.reply}` : `${amount}.`;
}
