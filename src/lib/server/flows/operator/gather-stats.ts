import { count, min } from 'drizzle-orm';
import { whereLiveSession } from '../../auth/session';
import { whereLiveClaim } from '../../auth/user';
import { whereMail, whereVerified, outbox, session, user, type MailStatus } from '../../db/schema';
import type { Services } from '../../services';
import { now } from '../../time';

export interface Stats {
	users: number;
	claims: number;
	sessions: number;
	mail: Record<MailStatus, number> & { oldestQueuedSeconds: number | null };
}

export async function gatherStats({ db }: Services): Promise<Stats> {
	const [users, claims, sessions, groups] = await Promise.all([
		db.$count(user, whereVerified),
		db.$count(user, whereLiveClaim()),
		db.$count(session, whereLiveSession()),
		db
			.select({ status: outbox.status, size: count(), oldest: min(outbox.createdAt) })
			.from(outbox)
			.where(whereMail)
			.groupBy(outbox.status)
	]);
	const mail: Stats['mail'] = {
		queued: 0,
		oldestQueuedSeconds: null,
		sent: 0,
		refused: 0,
		failed: 0
	};
	for (const { status, size, oldest } of groups) {
		mail[status] = size;
		if (status === 'queued' && oldest) mail.oldestQueuedSeconds = Math.max(0, now() - oldest);
	}
	return { users, claims, sessions, mail };
}
