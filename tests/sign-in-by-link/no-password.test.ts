import { accountPage } from '../support/account-page.ts';
import {
	ACCEPTED,
	CY,
	expect,
	expectRefusal,
	OTHER_PASSWORD,
	PASSWORD,
	wrong
} from '../support/test.ts';
import { MEMBER, NEWCOMER, test, userWithNoPassword } from './support.ts';

const SET_PASSWORD = '/password-reset?next=%2Faccount';

test('the forms that need a password say so, and no password signs in', async ({ app }) => {
	const bo = await userWithNoPassword(app, NEWCOMER);
	const refused = { status: 400, text: expect.stringContaining('your account has none yet') };

	await expectRefusal(app, refused, () => bo.askToChange(CY));
	await expectRefusal(app, refused, () => bo.changePassword(OTHER_PASSWORD, ''));
	await expectRefusal(app, refused, () => bo.deleteAccount(''));
	await expectRefusal(app, wrong('password'), () => app.stranger().signIn(NEWCOMER));
	expect((await bo.get('/account')).html).not.toContain('type="password"');
	expect((await (await app.signIn(MEMBER)).get('/account')).html).not.toContain(SET_PASSWORD);
});

test('one press sends the mail that sets a password, even with the setting off', async ({
	app
}) => {
	const bo = await userWithNoPassword(app, NEWCOMER);
	app.services.config.signInByLink = false;

	const { hidden } = await bo.form('/account', SET_PASSWORD);
	await bo.post(SET_PASSWORD, hidden);
	const mail = await app.inbox.next(NEWCOMER, /Set a password/);
	const page = await bo.get(mail.link);
	expect((await bo.submit(mail.link, PASSWORD)).location).toBe('/account');
	const notice = await app.inbox.next(NEWCOMER, /now has a password/);

	expect(mail.text + page.text + notice.text).not.toMatch(/was changed|password stays/);
	expect((await accountPage(bo)).activity[0]).toBe('Password set');
	expect(await bo.deleteAccount()).toMatchObject(ACCEPTED);
});
