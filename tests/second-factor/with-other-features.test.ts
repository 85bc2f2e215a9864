import { disableUser, enableUser } from '../../src/lib/server/flows/operator/disable-user.ts';
import { lookUpAddress } from '../../src/lib/server/flows/operator/look-up-address.ts';
import { setUserAddress } from '../../src/lib/server/flows/operator/set-address.ts';
import { sweep } from '../../src/lib/server/flows/operator/sweep.ts';
import { askForLink, BY_LINK, userWithNoPassword } from '../sign-in-by-link/support.ts';
import { ACCEPTED, ANN, BO, FACTOR_KEYS, OTHER_PASSWORD, PAGE, PASSWORD, wrong } from './test.ts';
import { SECOND_STEP, addAuthenticator, moveWithFactor, userWithFactor } from './test.ts';
import { enter, expect, expectRefusal, expectToLoseRace, idOf, test } from './test.ts';

test('a user with no password sets one in one press, and comes back to the set-up', async ({
	startApp
}) => {
	const app = await startApp({ ...BY_LINK, FACTOR_KEYS, REQUIRE_SECOND_FACTOR: 'true' });
	const ann = await userWithNoPassword(app, ANN);
	await expectRefusal(app, { status: 400, text: expect.stringContaining('password') }, () =>
		ann.post(`${PAGE}?/start`, { password: PASSWORD })
	);

	const page = await ann.open('/account');
	await ann.post(page.html.match(/action="(\/password-reset.*?)"/)[1], { email: ANN });
	const { location } = await ann.submit((await app.inbox.next(ANN, /Set a password/)).link);

	expect(location).toBe(`${PAGE}?next=%2Faccount`);
	await addAuthenticator(app, ann, ANN);
	expect(await ann.verifiedAs()).toBe(ANN);
});

test.for(['the link’s page', 'the waiting page'])(
	'a double click on a sign-in code, on %s, leads to the second step',
	async (place, { startApp }) => {
		const app = await startApp({ ...BY_LINK, FACTOR_KEYS });
		const [, phone] = await userWithFactor(app, ANN);
		const { asker, link, code } = await askForLink(app, ANN, { query: '?next=/account' });
		const browser = place === 'the waiting page' ? asker : app.stranger();
		const form = await (browser === asker
			? browser.form('/email-verification', '?/code')
			: browser.form(link));
		const late = browser.twin();

		for (const twin of [browser.twin(), browser]) {
			expect((await form.send({ code }, twin)).location).toBe(`${SECOND_STEP}?next=%2Faccount`);
		}

		await app.passTime({ minutes: 1 });
		expect((await form.send({ code }, late)).cookies).toEqual([]);
		expect((await enter(browser, phone.code())).location).toBe('/account');
	}
);

test('a disabled user gets no second step, even at the last moment', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const id = await idOf(app, ann);
	const half = await app.signIn(ANN);

	await expectToLoseRace(app, wrong('password'), {
		request: () => app.stranger().signIn(ANN),
		rival: () => disableUser(app.services, id)
	});

	await enableUser(app.services, id);
	expect((await enter(half, phone.code())).sessions).toEqual([]);
});

test('an undo link that waited for a disabled user still has its factor', async ({ app }) => {
	const [thief, phone] = await userWithFactor(app, ANN);
	const id = await idOf(app, thief);
	await moveWithFactor(app, thief, BO, phone.recoveryCodes[0]);
	await thief.post(`${PAGE}?/remove`, { password: PASSWORD, factor: phone.recoveryCodes[1] });
	const { link } = await app.undoMail(ANN);
	await disableUser(app.services, id);
	await app.passTime({ days: 30 });
	await sweep(app.services);

	await enableUser(app.services, id);

	const undo = { password: OTHER_PASSWORD, factor: phone.code() };
	expect(await app.stranger().post(link, undo)).toMatchObject(ACCEPTED);
});

test('set-address keeps the factor, and the operator is told of it', async ({ app }) => {
	const [ann] = await userWithFactor(app, ANN);
	const bo = await app.verifiedUser(BO);
	const hasFactor = async (email) =>
		(await lookUpAddress(app.services, email)).report.user.hasFactor;
	expect([await hasFactor(ANN), await hasFactor(BO)]).toEqual([true, false]);

	const forAnn = await setUserAddress(app.services, await idOf(app, ann), ANN);
	const forBo = await setUserAddress(app.services, await idOf(app, bo), BO);

	expect([forAnn.hasFactor, forBo.hasFactor]).toEqual([true, false]);
	const { link } = await app.inbox.next(ANN, /Set a password/);
	expect(await app.stranger().submit(link)).toMatchObject(wrong('factor'));
});
