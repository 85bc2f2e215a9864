import { at } from '../../../site';
import { findUser } from '../../auth/user';
import type { Visitor } from '../../auth/visitor';
import type { Database } from '../../db/client';
import { withNext } from '../../next';
import type { Options } from '../../options';

/**
 * The page to open after signing in. Someone may sign up, remember that they have an account, and
 * then open the sign-in form with no `next`. In that case we take the page from their claim.
 */
export async function chooseLanding(
	db: Database,
	{ user }: Visitor,
	next: string | undefined
): Promise<string | null> {
	if (next || user?.emailVerified !== false) return next ?? null;
	return (await findUser(db, user.id))?.landingPath ?? null;
}

/** A new user sees the app's `afterSignUp` page first. That page can send them on to `next`. */
export function landingAfterSignUp({ afterSignUp }: Options, next: string | null): string | null {
	if (!afterSignUp) return next;
	const page = at(afterSignUp);
	return next === page ? page : withNext(page, next);
}
