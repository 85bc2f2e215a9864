import { and, count, gt, inArray, isNotNull, isNull, min } from 'drizzle-orm';
import { TimeSpan } from 'oslo';
import { countForeignHashes } from '../../auth/foreign-hash';
import { whereNotPlaceholder } from '../../auth/placeholder';
import { whereLiveSession } from '../../auth/session';
import { whereLiveClaim } from '../../auth/user';
import type { Database } from '../../db/client';
import {
	whereClaim,
	whereMail,
	whereVerified,
	outbox,
	session,
	user,
	type MailFate,
	type MailStatus
} from '../../db/schema';
import type { Services } from '../../services';
import { now } from '../../time';

// Claims and finished mail are kept for this long too, so the sweep takes nothing that we count.
const RECENT = new TimeSpan(7, 'd');

export interface Stats {
	users: number;
	claims: number;
	sessions: number;
	/** What is left of an import: unverified users, and hashes that another library made. */
	imported: { keptUsers: number; foreignHashes: number };
	mail: Record<MailStatus, number> & { oldestQueuedSeconds: number | null };
	last7Days: Record<'signUps' | 'verified' | 'bounces' | 'blocked' | 'complaints', number>;
}

export async function gatherStats({ db }: Services): Promise<Stats> {
	const [users, claims, sessions, groups] = await Promise.all([
		db.$count(user, whereVerified),
		db.$count(user, and(whereLiveClaim(), isNull(user.keptEmail))),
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
	const imported = {
		keptUsers: await db.$count(user, and(whereClaim, isNotNull(user.keptEmail))),
		foreignHashes: await countForeignHashes(db)
	};
	return { users, claims, sessions, imported, mail, last7Days: await countRecent(db) };
}

/**
 * Sign-ups are counted from users and not from mail: a resend adds a message, and verifying can
 * delete one. `verified` counts among those same sign-ups, so the two give a rate.
 */
async function countRecent(db: Database): Promise<Stats['last7Days']> {
	const since = now() - RECENT.seconds();
	const whereNew = and(gt(user.createdAt, since), whereNotPlaceholder);
	const countMail = (...fates: MailFate[]) =>
		db.$count(outbox, and(gt(outbox.createdAt, since), inArray(outbox.fate, fates)));
	const [signUps, verified, bounces, blocked, complaints] = await Promise.all([
		db.$count(user, whereNew),
		db.$count(user, and(whereNew, whereVerified)),
		countMail('bounced'),
		countMail('blocked', 'suppressed'),
		countMail('complained')
	]);
	return { signUps, verified, bounces, blocked, complaints };
}
