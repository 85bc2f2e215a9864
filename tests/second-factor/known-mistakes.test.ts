// Each of these is a mistake that another system has shipped. The numbers are from their trackers.
import { askForLink } from '../sign-in-by-link/support.ts';
import { ANN, BO, FACTOR_KEYS, LIMITED, OTHER_PASSWORD, PAGE, PASSWORD, wrong } from './test.ts';
import { SECOND_STEP, enter, expect, expectRefusal, test, userWithFactor } from './test.ts';

test('a reset does not sign in past the factor, or remove it (Flask-Security 258, Warehouse 5938)', async ({
	app
}) => {
	const [, phone] = await userWithFactor(app, ANN);
	const { link } = await app.resetMail(ANN);

	expect((await app.stranger().submit(link, OTHER_PASSWORD)).sessions).toEqual([]);

	await app.stranger().post(link, { password: OTHER_PASSWORD, factor: phone.code() });
	expect((await app.stranger().signIn(ANN, OTHER_PASSWORD)).location).toBe(SECOND_STEP);
});

test('a confirmation link does not sign in past the factor (Alaveteli 9344)', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await ann.post('/account?/email', { email: BO, password: PASSWORD, factor: phone.code() });
	const { link } = await app.inbox.next(BO);

	const page = await app.stranger().fillIn(link, { password: PASSWORD });

	expect(page).toMatchObject({ ...wrong('factor'), sessions: [] });
});

test('a reset changes no password before it has the code (Mastodon 13616)', async ({ app }) => {
	const [ann] = await userWithFactor(app, ANN);
	const { link } = await app.resetMail(ANN);

	await expectRefusal(app, wrong('factor'), () => app.stranger().submit(link, OTHER_PASSWORD));

	expect(await ann.verifiedAs()).toBe(ANN);
	expect((await app.stranger().signIn(ANN)).location).toBe(SECOND_STEP);
});

test('a sign-in link does not skip the factor (Better Auth 9122)', async ({ startApp }) => {
	const app = await startApp({ FACTOR_KEYS, SIGN_IN_BY_LINK: 'true' });
	await userWithFactor(app, ANN);
	const { asker, link } = await askForLink(app, ANN);

	expect((await asker.get(link)).location).toBe(SECOND_STEP);

	expect(await asker.verifiedAs()).toBeUndefined();
});

test('a code does not work twice (Warehouse 6465)', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const code = phone.code();
	expect((await enter(await app.signIn(ANN), code)).sessions).toHaveLength(1);

	for (const seconds of [0, 30, 30]) {
		await app.passTime({ seconds });
		expect(await enter(await app.signIn(ANN), code)).toMatchObject(wrong('factor'));
	}
});

test('nobody adds a factor before verifying, to lock the owner out (Kratos 2577)', async ({
	app
}) => {
	const stranger = await app.signUp(ANN, OTHER_PASSWORD);

	for (const action of ['start', 'finish']) {
		await expectRefusal(app, { location: '/email-verification' }, () =>
			stranger.post(`${PAGE}?/${action}`, { password: OTHER_PASSWORD })
		);
	}

	await app.stranger().submit((await app.inbox.next(ANN)).link);
	expect(await (await app.signIn(ANN)).verifiedAs()).toBe(ANN);
});

test('half a sign-in is not a session (Better Auth 9639)', async ({ app }) => {
	await (await userWithFactor(app, ANN))[0].signOut();

	const half = await app.signIn(ANN);

	expect(await app.rows('select * from session')).toEqual([]);
	expect((await half.get('/auth/check')).status).toBe(401);
});

test('signing in again brings no new guesses (Better Auth 10240)', async ({ app }) => {
	const [, phone] = await userWithFactor(app, ANN);
	const guessInNewBrowser = async () => enter(await app.signIn(ANN), phone.wrongCode());

	for (let count = 0; count < 5; count++) await guessInNewBrowser();

	expect(await guessInNewBrowser()).toMatchObject(LIMITED);
});

test('a changed key gives no 500 (Gogs 5115)', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	app.services.config.factorKeys = ['some other key that opens no secret here'];

	expect((await ann.get(PAGE)).status).toBe(200);
	expect(await enter(await app.signIn(ANN), phone.code())).toMatchObject(
		wrong('factor', 'recovery codes')
	);
});
