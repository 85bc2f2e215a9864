import { signOutUser } from '../../src/lib/server/flows/operator/manage-user.ts';
import { accountPage } from '../support/account-page.ts';
import { ACCEPTED, ANN, BO, LIMITED, OTHER_PASSWORD, PASSWORD, wrong } from './test.ts';
import { SECOND_STEP, moveWithFactor, userWithFactor } from './test.ts';
import { enter, expect, expectRefusal, expectToLoseRace, idOf, statuses, test } from './test.ts';
import { times } from './test.ts';

const ENDED = { status: 400, text: expect.stringContaining('Please sign in again') };
const warnings = (app) => app.inbox.to(ANN).filter(({ subject }) => /Wrong codes/.test(subject));

test('the password leads to the second step, and the code to the page asked for', async ({
	app
}) => {
	const [, phone] = await userWithFactor(app, ANN);
	const ann = app.stranger();

	const page = await ann.fillIn('/login?next=/account', { email: ANN, password: PASSWORD });
	expect(page.text).toContain(`One more step to sign in as ${ANN}`);
	const answer = await ann.formOn(page).send({ factor: phone.code() });

	expect(answer.location).toBe('/account');
	expect((await accountPage(ann)).activity.filter((line) => line === 'Signed in')).toHaveLength(1);
	expect((await ann.get(page.url)).location).toBe('/account');
});

test('the first step signs the browser out of the session that it had', async ({ app }) => {
	await userWithFactor(app, ANN);
	const browser = await app.verifiedUser(BO);
	const copy = browser.copy();

	await browser.signIn(ANN);

	expect([browser.cookie, await copy.verifiedAs()]).toEqual([undefined, undefined]);
});

test('the steps before and after now work once each, in any order', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	await app.passTime({ minutes: 5 });

	for (const steps of [1, -1, 0]) {
		expect(await enter(await app.signIn(ANN), phone.codeIn(steps))).toMatchObject(ACCEPTED);
	}
	const late = await app.signIn(ANN);
	for (const steps of [-1, 0, 1]) {
		await expectRefusal(app, wrong('factor', 'Wait for the next code'), () =>
			enter(late, phone.codeIn(steps))
		);
	}
	for (const steps of [-2, 2]) {
		await expectRefusal(app, wrong('factor', 'not the code'), () =>
			enter(late, phone.codeIn(steps))
		);
	}
});

test('after many sign-ins, every recent code is still known to be used', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	for (let count = 0; count < 12; count++) {
		await app.passTime({ seconds: 30 });
		expect(await enter(await app.signIn(ANN), phone.codeIn(1))).toMatchObject(ACCEPTED);
	}

	expect(await enter(await app.signIn(ANN), phone.codeIn(-1))).toMatchObject(
		wrong('factor', 'used already')
	);
});

test.for([
	['an app’s code with a space', (phone) => phone.code().replace(/.../, ' $& ')],
	['one in Arabic digits', (phone) => phone.code().replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit])],
	['a recovery code', (phone) => phone.recoveryCodes[0]],
	['one in capitals', (phone) => ` ${phone.recoveryCodes[0].toUpperCase().replaceAll('-', ' ')}`],
	[
		'one with 0 for o, and 1 for l',
		({ recoveryCodes }) =>
			recoveryCodes
				.find((code) => /[ol]/.test(code))
				.replaceAll('o', '0')
				.replaceAll('l', '1')
	]
])('%s signs in', async ([, typed], { app }) => {
	const [, phone] = await userWithFactor(app, ANN);

	expect(await enter(await app.signIn(ANN), typed(phone))).toMatchObject(ACCEPTED);
});

test('what is not a code gets its own message, and costs no guess', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const ann = await app.signIn(ANN);

	expect(await enter(ann, ' ')).toMatchObject(wrong('factor', 'Enter the code from'));
	for (const typed of ['12345', '1234567', 'abcdef', '<b>', '%', 'a'.repeat(10_000)]) {
		expect(await enter(ann, typed)).toMatchObject(wrong('factor', 'has 6 digits'));
	}
	expect(await enter(ann, phone.code())).toMatchObject(ACCEPTED);
});

test('a recovery code works once, and only for its own user', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const [, bosPhone] = await userWithFactor(app, BO);
	await enter(await app.signIn(ANN), phone.recoveryCodes[3]);
	const half = await app.signIn(ANN);

	for (const code of [phone.recoveryCodes[3], bosPhone.recoveryCodes[0]]) {
		await expectRefusal(app, wrong('factor', 'not one of your'), () => enter(half, code));
	}
	expect((await accountPage(ann)).activity).toContain('Recovery code used');
	expect((await ann.get('/account/authenticator')).text).toContain('9 recovery codes left');
});

test.for([
	['an app’s code', (phone) => phone.code()],
	['a recovery code', (phone) => phone.recoveryCodes[0]]
])('of two browsers with %s, one gets in', async ([, codeOf], { app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const [first, second] = [await app.signIn(ANN), await app.signIn(ANN)];
	const code = codeOf(phone);

	await expectToLoseRace(app, wrong('factor', 'used already'), {
		request: () => enter(second, code),
		rival: () => enter(first, code)
	});
});

test('half a sign-in lasts ten minutes, and gives one session', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const [quick, slow] = [await app.signIn(ANN), await app.signIn(ANN)];
	const copy = quick.twin();
	await app.passTime({ minutes: 9, seconds: 59 });

	await expectToLoseRace(app, ENDED, {
		request: () => enter(copy, phone.code()),
		rival: () => enter(quick, phone.code())
	});
	expect(await quick.verifiedAs()).toBe(ANN);
	await app.passTime({ seconds: 1 });
	await expectRefusal(app, ENDED, () => enter(slow, phone.recoveryCodes[0]));
	expect((await slow.get(`${SECOND_STEP}?next=/a`)).html).toContain('href="/login?next=%2Fa"');
});

test.for(
	Object.entries({
		'a new password': (app, ann, factor) =>
			ann.post('/account?/password', { password: PASSWORD, newPassword: OTHER_PASSWORD, factor }),
		'a reset': async (app, ann, factor) =>
			ann.post((await app.resetMail(ANN)).link, { password: OTHER_PASSWORD, factor }),
		'a new address': (app, ann, factor) => moveWithFactor(app, ann, BO, factor),
		'removing the factor': (app, ann, factor) =>
			ann.post('/account/authenticator?/remove', { password: PASSWORD, factor }),
		'signing out the other devices': (app, ann) => ann.signOutOtherDevices(),
		'the operator': async (app, ann) => signOutUser(app.services, await idOf(app, ann))
	})
)('half a sign-in is ended by %s', async ([, act], { app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const thief = await app.signIn(ANN);

	await act(app, ann, phone.code());

	await expectRefusal(app, ENDED, () => enter(thief, phone.code()));
});

test('of many guesses at once five are tried, and the owner gets one notice', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const thief = await app.signIn(ANN);

	const guesses = await times(20, () => enter(thief, phone.wrongCode()));

	expect(statuses(guesses)).toEqual({ 400: 5, 429: 15 });
	await app.passTime({ minutes: 5 });
	expect(await enter(thief, phone.wrongCode())).toMatchObject(wrong('factor'));
	expect(await enter(thief, phone.code())).toMatchObject(LIMITED);
	await app.outboxEmptied();
	expect(warnings(app)).toHaveLength(1);
});

test('four wrong codes, and any number of right ones, bring no notice or wait', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const ann = await app.signIn(ANN);
	await times(4, () => enter(ann, phone.wrongCode()));

	for (let count = 0; count < 6; count++) {
		await app.passTime({ seconds: 30 });
		expect(await enter(await app.signIn(ANN), phone.code())).toMatchObject(ACCEPTED);
	}
	await app.outboxEmptied();
	expect(warnings(app)).toEqual([]);
});

test('after 100 guesses, a patient thief gets one a day', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	let thief;
	for (let round = 0; round < 20; round++) {
		thief = await app.signIn(ANN);
		expect(statuses(await times(5, () => enter(thief, phone.wrongCode())))).toEqual({ 400: 5 });
		await app.passTime({ minutes: 25 });
	}

	const refused = await enter(await app.signIn(ANN), phone.wrongCode());

	expect(refused).toMatchObject(LIMITED);
	expect(Number(refused.headers['retry-after'])).toBeGreaterThan(15 * 3600);
});

test('a thief who uses up the guesses leaves the owner two ways in', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const thief = await app.signIn(ANN);
	await times(5, () => enter(thief, phone.wrongCode()));

	expect(await enter(await app.signIn(ANN), phone.recoveryCodes[0])).toMatchObject(ACCEPTED);
	const reset = { password: OTHER_PASSWORD, factor: phone.code() };
	expect(await app.stranger().post((await app.resetMail(ANN)).link, reset)).toMatchObject(ACCEPTED);
	// The new password has refilled the limit.
	expect(await enter(await app.signIn(ANN, OTHER_PASSWORD), phone.code())).toMatchObject(ACCEPTED);
});

test('a double click on either step signs in once', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await ann.signOut();
	const login = await ann.form('/login');
	for (const twin of [ann.twin(), ann]) await login.send({ email: ANN, password: PASSWORD }, twin);
	const form = await ann.form(SECOND_STEP);
	const twins = [ann.twin(), ann.twin(), ann.twin()];
	const fields = { factor: phone.code() };

	await Promise.all(twins.slice(1).map((twin) => form.send(fields, twin)));
	await form.send(fields, twins[0]);

	for (const twin of twins) expect(await twin.verifiedAs()).toBe(ANN);
	expect(await app.rows('select 1 from session')).toHaveLength(1);
});

test('a wrong password says nothing about a factor', async ({ app }) => {
	await userWithFactor(app, ANN);
	const answerFor = async (email) => {
		const { status, text, cookies } = await app.stranger().signIn(email, OTHER_PASSWORD);
		return { status, text, cookies };
	};

	expect(await answerFor(ANN)).toEqual(await answerFor(BO));
});
