import { accountPage } from '../support/account-page.ts';
import { ACCEPTED, ANN, BO, LIMITED, OTHER_PASSWORD, PASSWORD, wrong } from './test.ts';
import { FACTOR_KEYS, PAGE, SECOND_STEP, startSetUp, userWithFactor } from './test.ts';
import { addAuthenticator, enter, expect, expectRefusal, expectToLoseRace, test } from './test.ts';

const EXPIRED = { status: 400, text: expect.stringContaining('That set-up has expired') };

test('without FACTOR_KEYS, nothing offers an authenticator', async ({ startApp }) => {
	const app = await startApp();
	const ann = await app.verifiedUser(ANN);

	expect((await ann.get('/account')).text).not.toMatch(/authenticator/i);
	expect((await ann.get(PAGE)).status).toBe(404);
	await expectRefusal(app, { status: 404 }, () =>
		ann.post(`${PAGE}?/start`, { password: PASSWORD })
	);
});

test('a user adds an authenticator, and is told so', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	expect((await ann.get('/account')).html).toContain(`href="${PAGE}"`);
	const { page, phone, code, form } = await startSetUp(app, ann, ANN);
	expect(page.headers['cache-control']).toBe('no-store');
	expect(page.html).not.toContain('<title>Error');
	expect(page.text.replaceAll(' ', '')).toContain(phone.secret);
	expect(new Set(phone.recoveryCodes).size).toBe(10);

	const { location } = await form.send({ code, factor: phone.code() });

	expect((await ann.get(location)).text).toContain('The authenticator app is on');
	expect((await accountPage(ann)).activity[0]).toBe('Authenticator app added');
	expect((await ann.get(PAGE)).text).toContain('You have 10 recovery codes left');
	await app.inbox.next(ANN, /Authenticator app added/);
});

test('the link names the app and the address as authenticators read them', async ({ startApp }) => {
	const app = await startApp({ FACTOR_KEYS, APP_NAME: 'Acme: R&D <b>' });
	const email = 'ann+shop@example.com';
	const { page, phone } = await startSetUp(app, await app.verifiedUser(email), email);

	const name = 'Acme%20R%26D%20%3Cb%3E';
	expect(page.html).toContain(
		`href="otpauth://totp/${name}:ann%2Bshop%40example.com?secret=${phone.secret}&amp;issuer=${name}"`
	);
});

test('adding one ends every other way in that was open', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const [otherDevice, stolenCookie] = [await app.signIn(ANN), ann.copy()];

	await addAuthenticator(app, ann, ANN);

	expect(await ann.verifiedAs()).toBe(ANN);
	expect(await otherDevice.verifiedAs()).toBeUndefined();
	expect(await stolenCookie.verifiedAs()).toBeUndefined();
});

test('a set-up that is abandoned stores nothing, and changes no sign-in', async ({ app }) => {
	await startSetUp(app, await app.verifiedUser(ANN), ANN);

	expect(await app.dump(['mailproof_factor', 'mailproof_recovery_code'])).toEqual({
		mailproof_factor: [],
		mailproof_recovery_code: []
	});
	expect(await (await app.signIn(ANN)).verifiedAs()).toBe(ANN);
});

test('a thief with only the session can’t begin', async ({ app }) => {
	const thief = (await app.verifiedUser(ANN)).copy();

	await expectRefusal(app, wrong('password'), () =>
		thief.post(`${PAGE}?/start`, { password: OTHER_PASSWORD })
	);
	await expectRefusal(app, EXPIRED, () =>
		thief.post(`${PAGE}?/finish`, { code: '12345678', factor: '123456' })
	);
});

test('a thief with the password has ten guesses at the mailed code', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { phone, code, form } = await startSetUp(app, await app.signIn(ANN), ANN);
	const factor = phone.code();
	const guess = code === '00000000' ? '11111111' : '00000000';

	for (let count = 0; count < 10; count++) {
		await expectRefusal(app, wrong('code'), () => form.send({ code: guess, factor }));
	}
	expect(await form.send({ code, factor })).toMatchObject(LIMITED);

	// The owner is not held up by that.
	await ann.changePassword(OTHER_PASSWORD);
	await addAuthenticator(app, ann, ANN, OTHER_PASSWORD);
});

test('a wrong code shows the same key again, and the form still works', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { phone, code, form } = await startSetUp(app, ann, ANN);

	const refused = await form.send({ code, factor: phone.wrongCode() });

	expect(refused).toMatchObject(wrong('factor'));
	expect(refused.html).toContain(phone.secret);
	expect(refused.text).toContain(phone.recoveryCodes[9]);
	expect(refused.html).toContain(`value="${code}"`);
	const again = ann.formOn({ ...refused, url: PAGE }, '?/finish');
	expect(await again.send({ code, factor: phone.code() })).toMatchObject(ACCEPTED);
});

test('the code that finished the set-up does not sign in', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);

	expect(await enter(await app.signIn(ANN), phone.codeIn(0))).toMatchObject(
		wrong('factor', 'Wait for the next code')
	);
});

test('the sealed field works only unchanged, in its session, for an hour', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { phone, code, form } = await startSetUp(app, ann, ANN);
	const fields = { code, factor: phone.code() };
	const { sealed } = form.hidden;
	const otherSession = await app.signIn(ANN);

	await expectRefusal(app, EXPIRED, () => form.send(fields, otherSession));
	for (const damaged of [sealed.slice(4), `AAAA${sealed.slice(4)}`, '', '<b>é']) {
		await expectRefusal(app, EXPIRED, () => form.send({ ...fields, sealed: damaged }));
	}
	await app.passTime({ hours: 1 });
	await expectRefusal(app, EXPIRED, () => form.send({ code, factor: phone.code() }));
});

test('no other mailed code adds a factor, and its code does nothing else', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { code: changeCode } = await app.changeMail(ann, BO);
	const { phone, code, form } = await startSetUp(app, ann, ANN);
	const { code: bosCode } = await startSetUp(app, await app.verifiedUser('x@a.com'), 'x@a.com');
	const claim = await app.signUp(ANN, OTHER_PASSWORD);
	const factor = phone.code();

	for (const other of [changeCode, bosCode]) {
		await expectRefusal(app, wrong('code'), () => form.send({ code: other, factor }));
	}
	await expectRefusal(app, wrong('code'), () => claim.enterCode(code));
});

test('strangers who use up the address’s limits don’t stop a set-up', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const stranger = await app.signUp(ANN, OTHER_PASSWORD);
	for (let count = 0; count < 11; count++) {
		await app.stranger().signUp(ANN);
		await app.stranger().askForReset(ANN);
		await stranger.enterCode('00000000');
	}

	await addAuthenticator(app, ann, ANN);

	expect((await app.stranger().signIn(ANN)).location).toBe(SECOND_STEP);
});

test('the mailed code can be asked for five times at once', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	for (let count = 0; count < 5; count++) await startSetUp(app, ann, ANN);

	expect(await ann.post(`${PAGE}?/start`, { password: PASSWORD })).toMatchObject(LIMITED);
});

test('a user who has an authenticator can’t replace it with the password alone', async ({
	app
}) => {
	const [ann] = await userWithFactor(app, ANN);

	await expectRefusal(app, { location: PAGE }, () =>
		ann.post(`${PAGE}?/start`, { password: PASSWORD })
	);
});

test('a set-up fails if its session is ended at the last moment', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { phone, code, form } = await startSetUp(app, await app.signIn(ANN), ANN);

	await expectToLoseRace(
		app,
		{ sessions: [] },
		{
			request: () => form.send({ code, factor: phone.code() }),
			rival: () => ann.signOutOtherDevices()
		}
	);
});

test('a double click adds one factor, and both clicks get the session', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { phone, code, form } = await startSetUp(app, ann, ANN);
	const fields = { code, factor: phone.code() };
	const twins = [ann.twin(), ann.twin(), ann.twin()];

	await Promise.all(twins.slice(1).map((twin) => form.send(fields, twin)));
	await form.send(fields, twins[0]);

	for (const twin of twins) expect(await twin.verifiedAs()).toBe(ANN);
	expect(await app.rows('select 1 from mailproof_factor')).toHaveLength(1);
});

test('adding one cancels a change of address that a thief has asked for', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { link } = await app.changeMail(await app.signIn(ANN), BO);

	await addAuthenticator(app, ann, ANN);

	expect((await accountPage(ann)).pendingEmail).toBeUndefined();
	await expectRefusal(app, { status: 400 }, () => ann.get(link));
});

test('what is not a mailed code uses up no guess', async ({ app }) => {
	const { phone, code, form } = await startSetUp(app, await app.verifiedUser(ANN), ANN);
	const factor = phone.code();

	for (let tries = 0; tries < 20; tries++) await form.send({ code: 'oops', factor });

	expect((await form.send({ code, factor })).status).toBe(302);
});

test('a code that was mailed for another purpose is refused', async ({ app }) => {
	const { phone, code, form } = await startSetUp(app, await app.verifiedUser(ANN), ANN);
	await app.rows("update email_verification_token set purpose = 'reset'");

	await expectRefusal(app, wrong('code'), () => form.send({ code, factor: phone.code() }));
});

test('the mailed code works once', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { phone, code, form } = await startSetUp(app, ann, ANN);
	await form.send({ code, factor: phone.code() });
	await ann.post(`${PAGE}?/remove`, { password: PASSWORD, factor: phone.code() });

	const again = await startSetUp(app, ann, ANN);

	expect(await again.form.send({ code, factor: again.phone.code() })).toMatchObject(wrong('code'));
});

test('starting deletes the owner’s own leftover claim, like any form with the password', async ({
	app
}) => {
	const ann = await app.verifiedUser(ANN);
	const claim = await app.signUp(ANN);

	await startSetUp(app, ann, ANN);

	expect(await app.userOf(claim)).toBeNull();
});
