import type { App } from './app.ts';
import type { Mail } from './inbox.ts';
import { ANN, BO, OTHER_PASSWORD } from './people.ts';

/** Has the app send every kind of message, and returns one of each. */
export async function everyMail(app: App): Promise<Mail[]> {
	const ann = await app.verifiedUser(ANN);
	await app.signUp(ANN);
	await app.resetMail(ANN);
	await app.resetMail('nobody@example.com', /No account/);
	await app.changeAddress(ann, 'next@example.com');
	await ann.changePassword(OTHER_PASSWORD);
	const bo = await app.verifiedUser(BO);
	await app.changeAddress(bo, 'later@example.com');
	await app.undoMail(BO);
	await app.changeAddress(bo, BO);
	await app.outboxEmptied();
	if ((await app.stranger().get('/login/link')).status === 200) await mailWithNoPassword(app);
	await bo.deleteAccount();
	await app.verifiedUser('disabled@example.com');
	await app.rows("update user set mailproof_disabled_at = 1 where email = 'disabled@example.com'");
	await app.resetMail('disabled@example.com', /is disabled/);
	await app.outboxEmptied();
	return [...new Map(app.inbox.mails.map((mail) => [mail.subject, mail])).values()];
}

/** Only an app with SIGN_IN_BY_LINK can sign someone up with no password. */
async function mailWithNoPassword(app: App): Promise<void> {
	const email = 'by-link@example.com';
	const visitor = app.stranger();
	await visitor.post('/login/link', { email });
	await visitor.get((await app.inbox.next(email)).link);
	await visitor.submit((await app.resetMail(email, /Set a password/)).link);
}
