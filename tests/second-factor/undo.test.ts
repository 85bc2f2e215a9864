import { removeFactors } from '../../src/lib/server/flows/second-factor/remove-by-operator.ts';
import { sweep } from '../../src/lib/server/flows/operator/sweep.ts';
import { ACCEPTED, ANN, BO, CY, LIMITED, OTHER_PASSWORD, PASSWORD, wrong } from './test.ts';
import { PAGE, addAuthenticator, moveWithFactor, userWithFactor } from './test.ts';
import { enter, expect, expectRefusal, expectToLoseRace, idOf, test, times } from './test.ts';

const undo = (app, link, factor = '', password = OTHER_PASSWORD) =>
	app.stranger().post(link, { password, factor });

test('a thief moves the account and adds a factor, and the owner still undoes it', async ({
	app
}) => {
	await app.verifiedUser(ANN);
	const thief = await app.signIn(ANN);
	await app.changeAddress(thief, BO);
	await addAuthenticator(app, thief, BO);
	const { link } = await app.undoMail(ANN);
	expect((await app.stranger().get(link)).html).not.toContain('name="factor"');

	expect(await undo(app, link)).toMatchObject(ACCEPTED);

	expect(await (await app.signIn(ANN, OTHER_PASSWORD)).verifiedAs()).toBe(ANN);
	await app.inbox.next(ANN, /Authenticator app removed/);
});

test('an undo with no factor on either side mails nothing about one', async ({ app }) => {
	await app.changeAddress(await app.verifiedUser(ANN), BO);

	await undo(app, (await app.undoMail(ANN)).link);

	await app.outboxEmptied();
	expect(app.inbox.mails.filter(({ subject }) => /authenticator/.test(subject))).toEqual([]);
});

test('the owner moves the account, and a thief with the old mailbox can’t undo it', async ({
	app
}) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, ann, BO, phone.code());
	const first = await app.undoMail(ANN);
	const copy = await app.resetMail(ANN, /address was changed/);

	for (const { link } of [first, copy]) {
		// The current password gets the same answer as any other, so it can't be tested here.
		await expectRefusal(app, wrong('factor'), () => undo(app, link, phone.wrongCode(), PASSWORD));
		await expectRefusal(app, wrong('factor'), () => undo(app, link));
	}
});

test.for([
	['its code', (phone) => phone.code()],
	['a recovery code', (phone) => phone.recoveryCodes[9]]
])('a thief replaces the factor, and %s brings the owner’s back', async ([, codeOf], { app }) => {
	const [thief, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, thief, BO, phone.recoveryCodes[0]);
	await thief.post(`${PAGE}?/remove`, { password: PASSWORD, factor: phone.recoveryCodes[1] });
	const thiefsPhone = await addAuthenticator(app, thief, BO);
	const { link } = await app.undoMail(ANN);
	await app.passTime({ days: 2, hours: 23 });
	await sweep(app.services);

	expect(await undo(app, link, thiefsPhone.code())).toMatchObject(wrong('factor'));
	expect(await undo(app, link, codeOf(phone))).toMatchObject(ACCEPTED);

	await app.inbox.next(ANN, /earlier authenticator app .* is back/);
	const half = await app.signIn(ANN, OTHER_PASSWORD);
	expect(await enter(half, thiefsPhone.recoveryCodes[0])).toMatchObject(wrong('factor'));
	expect(await enter(half, phone.code())).toMatchObject(ACCEPTED);
});

test('a thief’s guesses elsewhere, or on a later undo link, leave the owner’s', async ({ app }) => {
	const [thief, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, thief, BO, phone.recoveryCodes[0]);
	await moveWithFactor(app, thief, CY, phone.recoveryCodes[1]);
	const [owners, thiefs] = [await app.undoMail(ANN), await app.undoMail(BO)];
	const { link: reset } = await app.resetMail(CY);
	const half = await app.signIn(CY);
	const factor = phone.wrongCode();

	for (const guess of [
		() => undo(app, thiefs.link, factor),
		() => undo(app, reset, factor),
		() => enter(half, factor),
		() => thief.post('/account?/delete', { password: PASSWORD, factor })
	]) {
		await times(5, guess);
		expect(await guess()).toMatchObject(LIMITED);
	}

	expect(await undo(app, owners.link, phone.code())).toMatchObject(ACCEPTED);
});

test('a refused password does not use up the recovery code', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, ann, BO, phone.code());
	const { link } = await app.undoMail(ANN);
	const [code] = phone.recoveryCodes;

	expect(await undo(app, link, code, PASSWORD)).toMatchObject(wrong('password'));
	expect(await undo(app, link, code)).toMatchObject(ACCEPTED);
});

test('once the operator has removed the factor, the undo link asks for none', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, ann, BO, phone.code());
	const { link } = await app.undoMail(ANN);
	const id = await idOf(app, ann);

	await expectToLoseRace(
		app,
		{ status: 400 },
		{ request: () => undo(app, link, phone.code()), rival: () => removeFactors(app.services, id) }
	);

	expect(await undo(app, link)).toMatchObject(ACCEPTED);
	expect(await (await app.signIn(ANN, OTHER_PASSWORD)).verifiedAs()).toBe(ANN);
});

test('a right code is no guess, even if the password is refused', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, ann, BO, phone.code());
	const { link } = await app.undoMail(ANN);
	const code = phone.code();

	for (let count = 0; count < 6; count++) await undo(app, link, code, PASSWORD);

	expect(await undo(app, link, code)).toMatchObject(ACCEPTED);
});

test('an undo link whose factor is gone from the database opens nothing', async ({ app }) => {
	const [ann, phone] = await userWithFactor(app, ANN);
	await moveWithFactor(app, ann, BO, phone.code());
	const { link } = await app.undoMail(ANN);
	await app.rows('delete from mailproof_factor');

	const fields = { password: OTHER_PASSWORD, factor: phone.code() };
	await expectRefusal(app, { status: 400 }, () => app.stranger().post(link, fields));
});
