import { checkFactors } from '../../src/cli/doctor/factors.ts';
import { checkKeys } from '../../src/lib/server/flows/second-factor/keys.ts';
import { findSettingProblems } from '../../src/lib/server/settings.ts';
import { SECRET_KEY } from '../support/app.ts';
import { ACCEPTED, ANN, BO, OTHER_PASSWORD, PASSWORD, wrong } from './test.ts';
import { FACTOR_KEYS, PAGE, SECOND_STEP, moveWithFactor, userWithFactor } from './test.ts';
import { enter, expect, expectRefusal, test } from './test.ts';

const NEW_KEY = 'another key for second factors that came later';
const KEY_LOST = wrong('factor', 'Enter one of your recovery codes');

/** As after a restart with other settings. */
const setKeys = (app, ...keys) => (app.services.config.factorKeys = keys);
const rekey = (app) => checkKeys(app.services, { rekey: true });
const doctor = async (app) => (await checkFactors(app.services)).map(({ status }) => status);

test('a copy of the database and the log holds no secret, code or cookie', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const half = await app.signIn(ANN);
	const [, cookie] = half.otherCookies.get('mailproof-second-step').split('=');

	const copy = (JSON.stringify(await app.dump()) + app.log).toLowerCase();

	const { code } = app.inbox.to(ANN).find(({ subject }) => /Your code/.test(subject));
	const codes = phone.recoveryCodes.flatMap((code) => [code, code.replaceAll('-', '')]);
	for (const secret of [phone.secret, FACTOR_KEYS, cookie, `"${code}"`, ...codes]) {
		expect(copy).not.toContain(secret.toLowerCase());
	}
	const [{ sealed_secret: sealed }] = await app.rows('select * from mailproof_factor');
	expect(Buffer.from(sealed, 'base64url').toString('latin1')).not.toContain(phone.secret);
});

test('a secret that is copied to another user’s row opens nothing', async ({ app }) => {
	await userWithFactor(app, ANN);
	const [, thiefsPhone] = await userWithFactor(app, BO);
	await app.rows(`update mailproof_factor set sealed_secret =
		(select sealed_secret from mailproof_factor order by rowid desc)`);

	expect(await enter(await app.signIn(ANN), thiefsPhone.code())).toMatchObject(KEY_LOST);
});

test('a new SECRET_KEY costs nobody their factor', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	app.services.config.secretKey = NEW_KEY;

	for (const code of [phone.code(), phone.recoveryCodes[0]]) {
		expect(await enter(await app.signIn(ANN), code)).toMatchObject(ACCEPTED);
	}
});

test('keys rotate with no loss, even of a factor that only an undo link needs', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, ann, 'new@example.com', phone.recoveryCodes[0]);
	expect(await doctor(app)).toEqual(['ok']);

	setKeys(app, NEW_KEY, FACTOR_KEYS);
	await userWithFactor(app, BO);
	const remove = { password: PASSWORD, factor: phone.code() };
	expect(await ann.post(`${PAGE}?/remove`, remove)).toMatchObject(ACCEPTED);
	expect(await doctor(app)).toEqual(['warn']);
	expect(await rekey(app)).toEqual({ onFirstKey: 1, onOlderKeys: 1, unreadable: 0 });
	setKeys(app, NEW_KEY);

	expect(await doctor(app)).toEqual(['ok']);
	const undo = { password: OTHER_PASSWORD, factor: phone.code() };
	expect(await ann.post((await app.undoMail(ANN)).link, undo)).toMatchObject(ACCEPTED);
});

test.for([[[NEW_KEY]], [[]]])(
	'with the keys %j, the factor is still asked for, and recovery codes work',
	async ([keys], { app }) => {
		const [, phone] = await userWithFactor(app, ANN);
		setKeys(app, ...keys);
		const ann = app.stranger();

		expect((await ann.signIn(ANN)).location).toBe(SECOND_STEP);
		await expectRefusal(app, KEY_LOST, () => enter(ann, phone.code()));
		await app.logged('No key in FACTOR_KEYS opens');
		expect(await doctor(app)).toEqual(['fail']);
		expect(await rekey(app)).toMatchObject({ unreadable: 1 });

		expect(await enter(ann, phone.recoveryCodes[0])).toMatchObject(ACCEPTED);
		const remove = { password: PASSWORD, factor: phone.recoveryCodes[1] };
		expect((await ann.fillIn(PAGE, remove, '?/remove')).text).toContain('app is removed');
	}
);

test('a key that is found again still opens what a rekey could not', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	setKeys(app, NEW_KEY);
	await rekey(app);

	setKeys(app, NEW_KEY, FACTOR_KEYS);

	expect(await enter(await app.signIn(ANN), phone.code())).toMatchObject(ACCEPTED);
});

test('doctor says nothing about factors to an app that has none', async ({ startApp }) => {
	expect(await doctor(await startApp())).toEqual([]);
});

test.for([
	[{ FACTOR_KEYS: 'short' }, 'FACTOR_KEYS must be keys of at least 32'],
	[{ FACTOR_KEYS: `${NEW_KEY},` }, 'FACTOR_KEYS must be keys of at least 32'],
	[{ FACTOR_KEYS: SECRET_KEY }, 'not with SECRET_KEY'],
	[{ REQUIRE_SECOND_FACTOR: 'true' }, 'REQUIRE_SECOND_FACTOR needs FACTOR_KEYS'],
	[{ REQUIRE_SECOND_FACTOR: 'yes', FACTOR_KEYS }, 'must be true or false']
])('%j is refused', ([env, message]) => {
	const problems = findSettingProblems({ ORIGIN: 'http://localhost', SECRET_KEY, ...env });

	expect(problems).toMatchObject([{ message: expect.stringContaining(message) }]);
});
