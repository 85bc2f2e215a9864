// Who may join: the settings SIGN_UP and ALLOWED_DOMAINS. `markVerified` enforces the rule.
//
// A form must never ask about it, or a stranger could learn who is invited. We tell only the
// mailbox, and a visitor who has a live link or code from that mailbox.
import { exists, sql, type SQL } from 'drizzle-orm';
import type { JoinRule } from '../../words/values';
import type { Config } from '../config';
import { user } from '../db/schema';
import type { Result } from '../result';
import type { Services } from '../services';
import { showAddress } from './address';
import { whereInvited } from './invitation';
import { whereKeptAt } from './kept-user';
import { whereUnused, type Link } from './token';
import { whereCanUndoTo } from './undo';

interface Applicant {
	userId: string;
	email: string;
}

/** The rule as pages and mail state it. There is none if anyone may join. */
export function describeJoinRule({ isInviteOnly, allowedDomains }: Config): JoinRule | undefined {
	if (isInviteOnly) return { domains: [] };
	if (allowedDomains.length === 0) return undefined;
	return { domains: allowedDomains.map((domain) => showAddress(`@${domain}`).slice(1)) };
}

export function openToAll(config: Config): Config {
	return { ...config, isInviteOnly: false, allowedDomains: [] };
}

export function needsInvitation({ isInviteOnly, allowedDomains }: Config, email: string): boolean {
	if (isInviteOnly) return true;
	return allowedDomains.length > 0 && !allowedDomains.includes(email.split('@')[1]);
}

/** The rule lets this user verify this address, as a sign-up or as a change of address. */
export function whereMayJoin({ config, db }: Services, { userId, email }: Applicant): SQL {
	if (!needsInvitation(config, email)) return sql`1`;
	const wasImported = exists(db.select({ id: user.id }).from(user).where(whereKeptAt(email)));
	// A thief may have moved the account, so its owner can always change back.
	const isChangingBack = whereCanUndoTo(db, userId, email);
	return sql`(${whereInvited(db, email)} or ${wasImported} or ${isChangingBack})`;
}

/** Whether the rule keeps this address out now, and `also` holds. With no rule, it makes no query. */
export async function lacksInvitation(
	services: Services,
	applicant: Applicant,
	also: SQL = sql`1`
): Promise<boolean> {
	const { config, db } = services;
	if (!needsInvitation(config, applicant.email)) return false;
	const { rows } = await db.run(sql`select not ${whereMayJoin(services, applicant)} and ${also}`);
	return rows[0][0] === 1;
}

/** Gives the reason, if the rule is what stops this link from verifying its address. */
export async function checkJoinRule(services: Services, { token }: Link): Promise<Result> {
	const rule = describeJoinRule(services.config);
	if (!rule || token.purpose === 'reset') return { ok: true };
	// Using a link also uses up the invitation. A second click must not be told "not invited".
	if (!(await lacksInvitation(services, token, whereUnused(services.db, token))))
		return { ok: true };
	return {
		ok: false,
		reason: 'refused-address',
		message: ({ joining }) => `${joining.notAllowed(rule)} ${joining.askThenRetry}`,
		isChange: token.purpose === 'change'
	};
}
