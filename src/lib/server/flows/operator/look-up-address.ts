import { and, desc, eq, gt, ne, sql } from 'drizzle-orm';
import { parseAddress } from '../../auth/address';
import { mailboxLimits, type RateLimit } from '../../auth/limits';
import { longestWait } from '../../auth/rate-limit';
import { whereLiveSession } from '../../auth/session';
import { findReservation } from '../../auth/undo';
import { whereLiveChange, whereLiveClaim } from '../../auth/user';
import { whereVerified, outbox, session, token, user, type Purpose } from '../../db/schema';
import type { Result } from '../../result';
import type { Services } from '../../services';
import { now } from '../../time';
import { findMail, type MailReport } from './manage-outbox';

const SHOWN_MAIL = 100;
const ADDRESS_LIMITS: RateLimit[0][] = [
	'verificationMail',
	'changeMail',
	'resetMail',
	'code',
	'passwordByAddress'
];

export interface UserReport {
	id: string;
	email: string;
	pendingEmail: string | null;
	/** For a user who was imported unverified: the address that they came with. */
	keptEmail: string | null;
	createdAt: number;
	sessions: number;
}

export interface AddressReport {
	email: string;
	user: UserReport | null;
	claims: UserReport[];
	/** Users who have asked to move to this address. */
	changes: UserReport[];
	/** The user who left this address, and can still undo that. */
	reservation: { userId: string; expiresAt: number } | null;
	links: { purpose: Purpose; expiresAt: number }[];
	/** The address's limits that are used up, and the seconds until each allows one more. */
	limits: { name: string; retryAfter: number }[];
	mail: MailReport[];
}

/** For an operator who is told "I never got the mail". It reads no hash and no token. */
export async function lookUpAddress(
	services: Services,
	typed: string
): Promise<Result<{ report: AddressReport }>> {
	const address = parseAddress(typed);
	if (!address.ok) return address;
	const { email } = address;
	const undo = await findReservation(services.db, email);
	const report: AddressReport = {
		email,
		...(await findUsers(services, email)),
		reservation: undo ? { userId: undo.userId, expiresAt: undo.expiresAt } : null,
		links: await findLiveLinks(services, email),
		limits: await findUsedUpLimits(services, email),
		mail: await findMail(services, eq(outbox.recipient, email), SHOWN_MAIL)
	};
	return { ok: true, report };
}

async function findUsers(
	{ db }: Services,
	email: string
): Promise<Pick<AddressReport, 'user' | 'claims' | 'changes'>> {
	const sessions = db.$count(session, and(eq(session.userId, user.id), whereLiveSession()));
	const { id, keptEmail, createdAt } = user;
	const pendingEmail = sql<
		string | null
	>`case when ${whereLiveChange()} then ${user.pendingEmail} end`;
	const select = () =>
		db
			.select({ id, email: user.email, pendingEmail, keptEmail, createdAt, sessions })
			.from(user)
			.orderBy(desc(createdAt), desc(sql`rowid`));
	const [[owner = null], claims, changes] = await Promise.all([
		select().where(and(eq(user.email, email), whereVerified)),
		select().where(and(eq(user.email, email), whereLiveClaim())),
		select().where(eq(pendingEmail, email))
	]);
	return { user: owner, claims, changes };
}

function findLiveLinks({ db }: Services, email: string): Promise<AddressReport['links']> {
	return db
		.select({ purpose: token.purpose, expiresAt: token.expiresAt })
		.from(token)
		.where(and(eq(token.email, email), ne(token.purpose, 'undo'), gt(token.expiresAt, now())))
		.orderBy(desc(token.expiresAt));
}

async function findUsedUpLimits(
	services: Services,
	email: string
): Promise<AddressReport['limits']> {
	const limits = ADDRESS_LIMITS.map((name): RateLimit => [name, email]);
	const waits = [...limits, ...mailboxLimits(email)].map(async (limit) => {
		const { seconds } = await longestWait(services, [limit]);
		return { name: limit[0], retryAfter: seconds };
	});
	return (await Promise.all(waits)).filter(({ retryAfter }) => retryAfter > 0);
}
