// The language of a user's mail. It is null until the user has had a choice of languages.
import { and, eq, isNull, sql, type SQL } from 'drizzle-orm';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { user } from '../db/schema';
import type { Visitor } from './visitor';

export function setLanguage(db: Database, userId: string, language: string | null): Statement {
	return db.update(user).set({ language }).where(eq(user.id, userId));
}

/** A user's first session gives the language. Signing in on a borrowed computer does not change it. */
export function setFirstLanguage(db: Database, userId: string, { language }: Visitor): Statement[] {
	if (!language) return [];
	const whereUnset = and(eq(user.id, userId), isNull(user.language));
	return [db.update(user).set({ language }).where(whereUnset)];
}

export function languageOfUser(db: Database, userId: string): SQL {
	return sql`${db.select({ language: user.language }).from(user).where(eq(user.id, userId))}`;
}
