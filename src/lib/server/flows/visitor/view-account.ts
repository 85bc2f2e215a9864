import Bowser from 'bowser';
import { and, desc, eq, gt } from 'drizzle-orm';
import type { Device } from '../../../words/values';
import { showAddress } from '../../auth/address';
import { suggestAddress } from '../../auth/address-typo';
import { ACTIVITY_LIFETIME } from '../../auth/lifetimes';
import { hasPassword } from '../../auth/password-hash';
import { liveFactorId } from '../../auth/proof';
import { whereLiveSession } from '../../auth/session';
import { awaitedAddress, findUser } from '../../auth/user';
import type { SignedIn } from '../../auth/visitor';
import { activity, session, type ActivityKind } from '../../db/schema';
import { hasLastMailBounced } from '../../mail/report';
import type { Services } from '../../services';
import { now } from '../../time';

const SHOWN_ACTIVITY = 20;

export interface Account {
	pendingEmail: string | null;
	/** What a mistyped `pendingEmail` probably meant. */
	suggestion?: string;
	/** Mail to the user's own address comes back. */
	hasBounced: boolean;
	hasPassword: boolean;
	hasFactor: boolean;
	devices: { id: string; device: Device; since: number; isCurrent: boolean }[];
	activity: {
		id: number;
		kind: ActivityKind;
		detail: string | null;
		device?: Device;
		at: number;
	}[];
}

export async function viewAccount({ db }: Services, visitor: SignedIn): Promise<Account> {
	const userId = visitor.user.id;
	const oldest = now() - ACTIVITY_LIFETIME.seconds();
	const [user, sessions, entries, hasBounced, factors] = await Promise.all([
		findUser(db, userId),
		db
			.select()
			.from(session)
			.where(and(eq(session.userId, userId), whereLiveSession()))
			.orderBy(desc(eq(session.id, visitor.session.id)), desc(session.createdAt)),
		db
			.select()
			.from(activity)
			.where(and(eq(activity.userId, userId), gt(activity.createdAt, oldest)))
			.orderBy(desc(activity.id))
			.limit(SHOWN_ACTIVITY),
		hasLastMailBounced(db, visitor.user),
		liveFactorId(db, userId)
	]);
	const pendingEmail = user ? awaitedAddress(user) : null;
	return {
		pendingEmail: pendingEmail && showAddress(pendingEmail),
		suggestion: pendingEmail ? suggestAddress(pendingEmail) : undefined,
		hasBounced,
		hasPassword: !user || hasPassword(user),
		hasFactor: factors.length > 0,
		devices: sessions.map(({ id, userAgent, createdAt }) => ({
			id,
			device: parseDevice(userAgent),
			since: createdAt,
			isCurrent: id === visitor.session.id
		})),
		activity: entries.map(({ id, kind, detail, userAgent, createdAt }) => ({
			id,
			kind,
			detail: detail && showAddress(detail),
			device: userAgent === null ? undefined : parseDevice(userAgent),
			at: createdAt
		}))
	};
}

function parseDevice(userAgent: string): Device {
	const { browser, os } = Bowser.parse(userAgent || 'unknown');
	return { browser: browser.name || undefined, system: os.name };
}
