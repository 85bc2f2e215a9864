import { and, desc, isNotNull, lt, or, sql } from 'drizzle-orm';
import { whereLiveClaim, type UserRow } from '../../auth/user';
import { user, whereVerified } from '../../db/schema';
import type { Services } from '../../services';

export interface UserQuery {
	limit: number;
	/** The `next` of the page before. */
	after?: number;
	disabled?: boolean;
}

export interface UserPage {
	users: Pick<UserRow, 'id' | 'email' | 'emailVerified' | 'createdAt' | 'disabledAt'>[];
	next: number | null;
}

/**
 * Lists users and claims, last added first. A page starts at a row's key and not at an offset, so
 * a late page is as fast as the first, and a sign-up or a deletion in between shifts nothing.
 */
export async function listUsers(
	{ db }: Services,
	{ limit, after, disabled }: UserQuery
): Promise<UserPage> {
	const position = sql<number>`rowid`;
	const { id, email, emailVerified, createdAt, disabledAt } = user;
	const rows = await db
		.select({ position, listed: { id, email, emailVerified, createdAt, disabledAt } })
		.from(user)
		.where(
			and(
				after ? lt(position, after) : undefined,
				disabled ? isNotNull(disabledAt) : undefined,
				or(whereVerified, whereLiveClaim())
			)
		)
		.orderBy(desc(position))
		.limit(limit + 1);
	return {
		users: rows.slice(0, limit).map(({ listed }) => listed),
		next: rows.length > limit ? rows[limit - 1].position : null
	};
}
