import { verifyUser } from '../../src/lib/server/flows/operator/manage-user.ts';
import type { InProcessApp } from '../support/in-process/app.ts';
import {
	ACCEPTED,
	ANN,
	BO,
	describe,
	expect,
	expectRefusal,
	OTHER_PASSWORD,
	test,
	wrong
} from '../support/test.ts';
import { WAYS } from '../support/ways-to-verify.ts';

const REASON = 'Use a <lasting> address.';

/** Gives the running app a rule, as a new release of it would. */
function refuse(app: InProcessApp, address: string): void {
	app.services.options.refuseAddress = async (email) => (email === address ? REASON : undefined);
}

describe('a form shows the reason beside the field, and stores nothing', () => {
	const REFUSED = wrong('email', REASON);

	test('at sign-up, however the address is typed', async ({ app }) => {
		refuse(app, ANN);
		await expectRefusal(app, REFUSED, () => app.stranger().signUp('Ann <ANN@Example.com>'));
		expect(await app.stranger().signUp(BO)).toMatchObject(ACCEPTED);
	});

	test('at a correction', async ({ app }) => {
		refuse(app, ANN);
		const bo = await app.signUp(BO);
		await expectRefusal(app, REFUSED, () => bo.correctAddress(ANN));
	});

	test('at a change of address', async ({ app }) => {
		refuse(app, ANN);
		const bo = await app.verifiedUser(BO);
		await expectRefusal(app, REFUSED, () => bo.askToChange(ANN));
	});
});

test.for(Object.keys(WAYS))('%s gives the reason and a next step', async (way, { app }) => {
	const [finish, page] = await WAYS[way](app);
	refuse(app, ANN);

	const text = expect.stringContaining(`We can’t use this address ${REASON}`);
	const html = expect.stringContaining(`href="${page}">Use another address`);
	await expectRefusal(app, { status: 400, text, html }, finish);
});

test('a member at a refused address can still sign in, reset and undo', async ({ app }) => {
	await app.verifiedUser(ANN);
	refuse(app, ANN);

	const ann = await app.signIn(ANN);
	await ann.submit((await app.resetMail(ANN)).link, OTHER_PASSWORD);
	await app.changeAddress(ann, BO, OTHER_PASSWORD);
	await ann.submit((await app.undoMail(ANN)).link, 'a third password');

	expect(await ann.verifiedAs()).toBe(ANN);
});

test('asking for a reset gets one answer, with or without an account', async ({ app }) => {
	await app.verifiedUser(ANN);
	app.services.options.refuseAddress = () => REASON;

	const member = await app.stranger().askForReset(ANN);
	const nobody = await app.stranger().askForReset(BO);

	expect(member).toMatchObject(ACCEPTED);
	expect(nobody).toEqual(member);
});

test('an operator can verify a refused address', async ({ app }) => {
	const claim = await app.userOf(await app.signUp(ANN));
	refuse(app, ANN);

	await verifyUser(app.services, claim?.id ?? '');

	expect(await app.isVerified(ANN)).toBe(true);
});

test('a rule that throws lets nobody in, and leaves the link unused', async ({ app }) => {
	const ann = await app.signUp(ANN);
	const { link } = await app.inbox.next(ANN);
	app.services.options.refuseAddress = () => Promise.reject(new Error('The list is down.'));

	await expectRefusal(app, { status: 500 }, () => app.stranger().signUp(BO));
	await expectRefusal(app, { status: 500 }, () => ann.get(link));

	refuse(app, BO);
	expect(await ann.get(link)).toMatchObject(ACCEPTED);
});

test('the rule is not asked about text that is no address', async ({ app }) => {
	app.services.options.refuseAddress = (email) => (email.endsWith('.com') ? undefined : REASON);

	expect(await app.stranger().signUp('ann')).toMatchObject(wrong('email', '@'));
});
