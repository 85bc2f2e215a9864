import type { App } from './app.ts';
import { PAGE, SECOND_STEP, userWithFactor } from './authenticator.ts';
import type { Mail } from './inbox.ts';
import { ANN, BO, OTHER_PASSWORD, PASSWORD } from './people.ts';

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
	if ((await bo.get(PAGE)).status === 200) await mailAboutFactor(app);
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

/** Only an app with FACTOR_KEYS sends these. */
async function mailAboutFactor(app: App): Promise<void> {
	const email = 'factor@example.com';
	const [visitor, phone] = await userWithFactor(app, email);
	const half = await app.signIn(email);
	for (let count = 0; count < 5; count++)
		await half.post(SECOND_STEP, { factor: phone.wrongCode() });
	await half.post(SECOND_STEP, { factor: phone.recoveryCodes[0] });
	for (const action of ['recoveryCodes', 'remove']) {
		await visitor.post(`${PAGE}?/${action}`, { password: PASSWORD, factor: phone.code() });
	}
}
