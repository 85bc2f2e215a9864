import { whereStillSignedIn } from '../../auth/session';
import { setLanguage } from '../../auth/user-language';
import type { Visitor } from '../../auth/visitor';
import { commit } from '../../db/commit';
import type { Services } from '../../services';

/** Pages follow the cookie. This makes a signed-in user's mail follow too. */
export async function chooseLanguage(
	{ db }: Services,
	visitor: Visitor,
	language: string
): Promise<void> {
	if (!visitor.user) return;
	await commit(db, {
		when: [whereStillSignedIn(db, visitor)],
		write: [setLanguage(db, visitor.user.id, language)]
	});
}
