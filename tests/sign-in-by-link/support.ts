import type { App } from '../support/app.ts';
import type { Mail } from '../support/inbox.ts';
import { ANN, BO } from '../support/people.ts';
import { test as base } from '../support/test.ts';
import type { Visitor } from '../support/visitor.ts';

export const BY_LINK = { SIGN_IN_BY_LINK: 'true' };
export const WRONG_CODE = '0'.repeat(12);

export const MEMBER = ANN;
export const NEWCOMER = BO;

/** The setting is on, and `MEMBER` has an account with a password. */
export const test = base.extend({
	app: async ({ startApp }, use) => {
		const app = await startApp(BY_LINK);
		await app.verifiedUser(MEMBER);
		await use(app);
	}
});

/** Asks for a link, and returns the browser that asked with the mail's link and code. */
export async function askForLink(
	app: App,
	email: string,
	{ asker = app.stranger(), query = '' } = {}
): Promise<{ asker: Visitor; mail: Mail; link: string; code: string }> {
	await asker.post(`/login/link${query}`, { email });
	const mail = await app.inbox.next(email, /^Sign in to/);
	return { asker, mail, link: mail.link, code: mail.code ?? '' };
}

/** A browser that has signed up by link, and so has no password. */
export async function userWithNoPassword(app: App, email: string): Promise<Visitor> {
	const { asker, link } = await askForLink(app, email);
	await asker.get(link);
	return asker;
}
