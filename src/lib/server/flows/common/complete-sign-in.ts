import type { SQL } from 'drizzle-orm';
import { recordActivity } from '../../auth/activity';
import { keepNewestSessions, newSession, type NewSession } from '../../auth/session';
import type { UserRow } from '../../auth/user';
import type { Visitor } from '../../auth/visitor';
import { commit, type Statement } from '../../db/commit';
import type { Services } from '../../services';

interface SignIn {
	/** The user as it will be once `write` has run. */
	user: UserRow;
	landingPath: string | null;
	when: SQL[];
	write: Statement[];
}

/** Signs in a visitor who has shown who they are. Returns nothing if `when` fails. */
export async function completeSignIn(
	services: Services,
	visitor: Visitor,
	{ user, landingPath, when, write }: SignIn
): Promise<NewSession | undefined> {
	const { db } = services;
	const started = newSession(services, visitor, user, landingPath);
	const done = await commit(db, {
		when: [...when, ...started.when],
		write: [
			...started.write,
			keepNewestSessions(db, user.id),
			...write,
			...(user.emailVerified
				? [recordActivity(db, visitor, { userId: user.id, kind: 'signed-in' })]
				: [])
		]
	});
	return done ? started.session : undefined;
}
