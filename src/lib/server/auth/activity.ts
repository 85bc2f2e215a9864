import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { activity, type ActivityKind } from '../db/schema';
import { now } from '../time';
import type { Visitor } from './visitor';

/** Adds a line to the account page's security activity. An operator's line has no visitor. */
export function recordActivity(
	db: Database,
	visitor: Visitor | null,
	entry: { userId: string | null; kind: ActivityKind; detail?: string; oldEmail?: string }
): Statement {
	return db.insert(activity).values({ ...entry, userAgent: visitor?.userAgent, createdAt: now() });
}
