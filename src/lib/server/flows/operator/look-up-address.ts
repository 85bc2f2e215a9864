import { and, desc, eq, gt, isNull, inArray, ne, sql, type SQL } from 'drizzle-orm';
import { parseAddress } from '../../auth/address';
import { findInvitation } from '../../auth/invitation';
import { mailboxLimits, type RateLimit } from '../../auth/limits';
import { longestWait } from '../../auth/rate-limit';
import { whereLiveSession } from '../../auth/session';
import { findReservation } from '../../auth/undo';
import { findUser, whereLiveChange, whereLiveClaim } from '../../auth/user';
import { whereVerified, factor, outbox, session, token, user, type Purpose } from '../../db/schema';
import { invalid, type Result } from '../../result';
import type { Services } from '../../services';
import { now } from '../../time';
import { findEarlierAddresses, findWhoEverHad, type EarlierAddress } from './address-history';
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
	/** For a user who was imported unverified: the address that they came with, or "corrected". */
	keptEmail: string | null;
	createdAt: number;
	sessions: number;
	hasFactor: boolean;
	disabledAt: number | null;
	earlierAddresses: EarlierAddress[];
}

export interface AddressReport {
	email: string;
	user: UserReport | null;
	claims: UserReport[];
	/** Users who have asked to move to this address. */
	changes: UserReport[];
	/** Users who had this address, and have another now. */
	formerUsers: UserReport[];
	/** The user who left this address, and can still undo that. */
	reservation: { userId: string; expiresAt: number } | null;
	invitation: { expiresAt: number } | null;
	links: { purpose: Purpose; expiresAt: number }[];
	/** The address's limits that are used up, and the seconds until each allows one more. */
	limits: { name: string; retryAfter: number }[];
	mail: MailReport[];
}

/** Takes an address, or the id of a user or claim, which stands for the address that it has now. */
export async function lookUpAddressOrId(
	services: Services,
	typed: string
): Promise<Result<{ report: AddressReport }>> {
	const byAddress = await lookUpAddress(services, typed);
	// An imported id can look like an address.
	if (byAddress.ok && usersIn(byAddress.report).length > 0) return byAddress;
	const row = await findUser(services.db, typed);
	if (!row) {
		if (byAddress.ok || !('message' in byAddress)) return byAddress;
		return invalid(
			'id',
			(words) => `No user has that id, and it is not an address. ${byAddress.message(words)}`
		);
	}
	const byId = await lookUpAddress(services, row.email);
	if (!byId.ok || usersIn(byId.report).some(({ id }) => id === row.id)) return byId;
	return invalid('id', () => `That claim on ${row.email} has expired.`);
}

function usersIn({ user, claims, changes, formerUsers }: AddressReport): UserReport[] {
	return [...(user ? [user] : []), ...claims, ...changes, ...formerUsers];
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
	const invitation = await findInvitation(services.db, email);
	const report: AddressReport = {
		email,
		...(await findUsers(services, email)),
		reservation: undo ? { userId: undo.userId, expiresAt: undo.expiresAt } : null,
		invitation: invitation ? { expiresAt: invitation.expiresAt } : null,
		links: await findLiveLinks(services, email),
		limits: await findUsedUpLimits(services, email),
		mail: await findMail(services, eq(outbox.recipient, email), SHOWN_MAIL)
	};
	return { ok: true, report };
}

async function findUsers(
	{ db }: Services,
	email: string
): Promise<Pick<AddressReport, 'user' | 'claims' | 'changes' | 'formerUsers'>> {
	const sessions = db.$count(session, and(eq(session.userId, user.id), whereLiveSession()));
	const { id, keptEmail, createdAt, disabledAt } = user;
	const factors = db.$count(factor, and(eq(factor.userId, user.id), isNull(factor.removedAt)));
	const hasFactor = sql`${factors} > 0`.mapWith(Boolean);
	const pendingEmail = sql<
		string | null
	>`case when ${whereLiveChange()} then ${user.pendingEmail} end`;
	const find = async (condition: SQL | undefined): Promise<UserReport[]> => {
		const rows = await db
			.select({
				id,
				email: user.email,
				pendingEmail,
				keptEmail,
				createdAt,
				sessions,
				hasFactor,
				disabledAt
			})
			.from(user)
			.where(condition)
			.orderBy(desc(createdAt), desc(sql`rowid`));
		return Promise.all(
			rows.map(async (row) => ({
				...row,
				earlierAddresses: await findEarlierAddresses(db, row.id)
			}))
		);
	};
	const [[owner = null], claims, changes, formerUsers] = await Promise.all([
		find(and(eq(user.email, email), whereVerified)),
		find(and(eq(user.email, email), whereLiveClaim())),
		find(eq(pendingEmail, email)),
		find(and(inArray(id, findWhoEverHad(db, email)), ne(user.email, email)))
	]);
	return { user: owner, claims, changes, formerUsers };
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
