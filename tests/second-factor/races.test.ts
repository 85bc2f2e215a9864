// Something changes between a request's reads and its commit.
import { removeFactors } from '../../src/lib/server/flows/second-factor/remove-by-operator.ts';
import { ALL_BUT_LIMITS, ANN, BO, OTHER_PASSWORD, PASSWORD, wrong } from './test.ts';
import { PAGE, enter, expect, expectToLoseRace, idOf, test, userWithFactor } from './test.ts';

const tables = [...ALL_BUT_LIMITS, 'mailproof_factor', 'mailproof_recovery_code'];
const LOADS_AGAIN = { status: 302, location: PAGE };

test.for(['recoveryCodes', 'remove'])(
	'?/%s does nothing if its recovery code has just been used',
	async (action, { app }) => {
		const [ann, phone] = await userWithFactor(app, ANN);
		const [factor] = phone.recoveryCodes;

		await expectToLoseRace(app, LOADS_AGAIN, {
			request: () => ann.post(`${PAGE}?/${action}`, { password: PASSWORD, factor }),
			rival: async () => enter(await app.signIn(ANN), factor),
			tables
		});
	}
);

test('an app’s code that has just been used is refused, though others have a factor', async ({
	app
}) => {
	await userWithFactor(app, BO);
	const [, phone] = await userWithFactor(app, ANN);
	const [first, second] = [await app.signIn(ANN), await app.signIn(ANN)];
	const code = phone.code();

	await expectToLoseRace(app, wrong('factor', 'used'), {
		request: () => enter(first, code),
		rival: () => enter(second, code),
		tables
	});
});

test('a password that has just been changed does not start the second step', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const change = { password: PASSWORD, newPassword: OTHER_PASSWORD, factor: phone.code() };

	await expectToLoseRace(
		app,
		{ status: 400 },
		{
			request: () => app.stranger().signIn(ANN),
			rival: () => ann.post('/account?/password', change)
		}
	);
});

test('a session that has just ended starts no set-up', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const thief = await app.signIn(ANN);

	await expectToLoseRace(app, LOADS_AGAIN, {
		request: () => thief.post(`${PAGE}?/start`, { password: PASSWORD }),
		rival: () => ann.signOutOtherDevices()
	});
});

test('a set-up’s code does not go to an address that has just been left', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const { link } = await app.changeMail(ann, BO);
	await ann.post(`${PAGE}?/start`, { password: PASSWORD });

	const { answer: mails } = await app.race({
		request: () => app.sendMail(),
		rival: () => ann.get(link)
	});

	expect(mails).toEqual([]);
});

test('an operator removes no factor from a user who has just moved', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	const id = await idOf(app, ann);
	await ann.post('/account?/email', { email: BO, password: PASSWORD, factor: phone.code() });
	const { link } = await app.inbox.next(BO);

	await expectToLoseRace(
		app,
		{ ok: false },
		{
			request: () => removeFactors(app.services, id),
			rival: () => ann.get(link),
			tables
		}
	);
});
