import { removeFactors } from '../../src/lib/server/flows/second-factor/remove-by-operator.ts';
import { sweep } from '../../src/lib/server/flows/operator/sweep.ts';
import { accountPage } from '../support/account-page.ts';
import { ACCEPTED, ANN, BO, LIMITED, OTHER_PASSWORD, PASSWORD, wrong } from './test.ts';
import { PAGE, addAuthenticator, recoveryCodesOn, userWithFactor } from './test.ts';
import { enter, expect, expectRefusal, idOf, reasonOf, test, times } from './test.ts';

const OWN_TABLES = ['mailproof_factor', 'mailproof_recovery_code'];
const rowsLeft = async (app) => Object.values(await app.dump(OWN_TABLES)).flat().length;

test.for([
	['/account?/email', { email: BO }, 302],
	['/account?/password', { newPassword: OTHER_PASSWORD }, 302],
	['/account?/delete', {}, 302],
	[`${PAGE}?/recoveryCodes`, {}, 200],
	[`${PAGE}?/remove`, {}, 302]
])('%s needs the password and the factor', async ([url, fields, status], { app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const [page, action] = url.split('?');
	const form = (await ann.get(page)).html.split(`action="?${action}"`)[1].split('</form>')[0];
	expect(form).toContain('name="factor"');
	const send = (more) => ann.post(url, { ...fields, password: PASSWORD, ...more });
	const factor = phone.code();

	await expectRefusal(app, wrong('factor'), () => send({}));
	await expectRefusal(app, wrong('factor'), () => send({ factor: phone.wrongCode() }));
	await expectRefusal(app, wrong('password'), () => send({ factor, password: 'a wrong one' }));
	expect((await send({ factor })).status).toBe(status);
});

test('a code that was used on the account page is used up', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);

	for (const factor of [phone.code(), phone.recoveryCodes[0]]) {
		await ann.post('/account?/email', { email: BO, password: PASSWORD, factor });
		expect(await enter(await app.signIn(ANN), factor)).toMatchObject(wrong('factor', 'used'));
	}
});

test('a thief with only the session uses up none of the owner’s guesses', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const remove = (password, factor) => ann.post(`${PAGE}?/remove`, { password, factor });

	await times(6, () => remove(OTHER_PASSWORD, phone.wrongCode()));

	expect(await remove(PASSWORD, phone.code())).toMatchObject(ACCEPTED);
});

test('the account’s forms share one limit on guesses', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const guess = { password: PASSWORD, factor: phone.wrongCode() };

	await times(5, () => ann.post('/account?/delete', guess));

	expect(await ann.post(`${PAGE}?/remove`, guess)).toMatchObject(LIMITED);
});

test('new recovery codes take the place of the old', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const [first, second] = phone.recoveryCodes;

	const page = await ann.fillIn(PAGE, { password: PASSWORD, factor: first }, '?/recoveryCodes');

	const codes = recoveryCodesOn(page);
	expect(new Set([...codes, ...phone.recoveryCodes]).size).toBe(20);
	expect(await enter(await app.signIn(ANN), second)).toMatchObject(wrong('factor'));
	for (const code of codes)
		expect(await enter(await app.signIn(ANN), code)).toMatchObject(ACCEPTED);
	await app.inbox.next(ANN, /new recovery codes/);
});

test('a double click shows the codes that were saved, for a minute', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const form = await ann.form(PAGE, '?/recoveryCodes');
	const fields = { password: PASSWORD, factor: phone.code() };

	const pages = [...(await times(2, () => form.send(fields))), await form.send(fields)];

	const [codes, ...others] = pages.map(recoveryCodesOn);
	expect(others).toEqual([codes, codes]);
	await app.passTime({ minutes: 1 });
	expect(await form.send(fields)).toMatchObject(wrong('factor'));
	expect(await enter(await app.signIn(ANN), codes[0])).toMatchObject(ACCEPTED);
});

test('removing the factor ends the other sessions, and is mailed', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const copy = ann.copy();

	const page = await ann.fillIn(PAGE, { password: PASSWORD, factor: phone.code() }, '?/remove');

	expect(page.text).toContain('The authenticator app is removed');
	expect(await copy.verifiedAs()).toBeUndefined();
	expect(await (await app.signIn(ANN)).verifiedAs()).toBe(ANN);
	await app.inbox.next(ANN, /Authenticator app removed/);
});

test('a removed factor’s codes don’t work for the next one', async ({ app }) => {
	const [ann, old] = await userWithFactor(app, ANN);
	await ann.post(`${PAGE}?/remove`, { password: PASSWORD, factor: old.code() });
	const phone = await addAuthenticator(app, ann, ANN);
	const half = await app.signIn(ANN);

	for (const code of [old.code(), old.recoveryCodes[0]]) {
		expect(await enter(half, code)).toMatchObject(wrong('factor'));
	}
	expect(await enter(half, phone.code())).toMatchObject(ACCEPTED);
});

test('the sweep deletes a removed factor after 3 days, and no other', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await userWithFactor(app, BO);
	await ann.post(`${PAGE}?/remove`, { password: PASSWORD, factor: phone.code() });

	await app.passTime({ days: 2, hours: 23 });
	await sweep(app.services);
	expect(await rowsLeft(app)).toBe(22);
	await app.passTime({ hours: 1 });
	await sweep(app.services);
	expect(await rowsLeft(app)).toBe(11);
});

test('a deleted account leaves no factor, even where deletes don’t cascade', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await app.rows('pragma foreign_keys = off');

	await ann.post('/account?/delete', { password: PASSWORD, factor: phone.recoveryCodes[0] });

	expect(await rowsLeft(app)).toBe(0);
});

test('the operator removes a factor, which is recorded and mailed', async ({ app }) => {
	const [ann] = await userWithFactor(app, ANN);
	const [bo] = await userWithFactor(app, BO);
	const id = await idOf(app, ann);

	expect(await removeFactors(app.services, id)).toEqual({ ok: true, id, email: ANN });

	expect([await ann.verifiedAs(), await bo.verifiedAs()]).toEqual([undefined, BO]);
	expect(await rowsLeft(app)).toBe(11);
	const { activity } = await accountPage(await app.signIn(ANN));
	expect(activity[1]).toBe('An operator removed the authenticator app');
	await app.inbox.next(ANN, /An operator removed/);
	expect(reasonOf(await removeFactors(app.services, id))).toBe(`${ANN} has no second factor.`);
	expect(reasonOf(await removeFactors(app.services, 'nobody'))).toMatch(/^No user has that id/);
});

test('a double click on a change of address sends one mail, and shows no error', async ({
	app
}) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const form = await ann.form('/account', '?/email');
	const fields = { email: BO, password: PASSWORD, factor: phone.code() };

	for (let click = 0; click < 2; click++) {
		expect((await form.send(fields)).location).toBe('/email-verification');
	}

	await app.outboxEmptied();
	expect(app.inbox.to(BO)).toHaveLength(1);
	expect(await form.send({ ...fields, password: 'a wrong one' })).toMatchObject(wrong('password'));
	expect(await form.send({ ...fields, email: 'cy@example.com' })).toMatchObject(wrong('factor'));
	await app.passTime({ minutes: 1 });
	expect(await form.send(fields)).toMatchObject(wrong('factor'));
});

test('renewing and removing are listed, and each uses up its code', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const send = (action, factor) => ann.post(`${PAGE}?/${action}`, { password: PASSWORD, factor });

	const [factor] = recoveryCodesOn(await send('recoveryCodes', phone.code()));
	await send('remove', factor);

	expect((await ann.get('/account')).text).toMatch(/app removed.*New recovery codes made/);
	// An undo link could bring the rest back.
	expect(await app.rows('select 1 from mailproof_recovery_code')).toHaveLength(9);
});

test.for(['recoveryCodes', 'remove'])(
	'?/%s does nothing with no factor',
	async (action, { app }) => {
		const ann = await app.verifiedUser(ANN);
		const send = () => ann.post(`${PAGE}?/${action}`, { password: PASSWORD });
		await expectRefusal(app, { status: 302, location: PAGE }, send);
	}
);

test('another user who sends the same form is not shown the new codes', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const form = await ann.form(PAGE, '?/recoveryCodes');
	const fields = { password: PASSWORD, factor: phone.code() };
	const bo = await app.verifiedUser(BO);

	expect(recoveryCodesOn(await form.send(fields))).toHaveLength(10);
	expect(recoveryCodesOn(await form.send(fields, bo))).toEqual([]);
});
