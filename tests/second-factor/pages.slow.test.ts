import { FACTOR_KEYS, PAGE, Phone, SECOND_STEP } from '../support/authenticator.ts';
import { ANN, BO, expect, PASSWORD, test } from '../support/built.ts';
import { inspector } from '../support/built/inspector.ts';

test('the pages of an authenticator are valid and accessible', async ({ startApp, browser }) => {
	const app = await startApp({ FACTOR_KEYS, REQUIRE_SECOND_FACTOR: 'true' });
	await app.verifiedUser(ANN);
	const { page, visit, submit } = await inspector(browser, app);
	const password = PASSWORD;

	await visit('second step ended', SECOND_STEP, 400);
	await page.goto('/login');
	await submit('factor required', '', { email: ANN, password }, 200);
	await submit('factor set-up', '?/start', { password }, 200);
	const phone = new Phone({ html: await page.content(), text: await page.innerText('main') });
	const [first, second] = phone.recoveryCodes;
	const { code } = await app.inbox.next(ANN, /Your code/);
	await submit('factor set-up refused', '?/finish', { code, factor: phone.wrongCode() }, 400);
	await submit('factor added', '?/finish', { factor: phone.code() }, 200);
	await submit('factor asked on account', '?/email', { email: BO, password }, 400);
	await submit('change waiting', '?/email', { password, factor: first }, 200);
	await visit('factor asked at change', `${(await app.inbox.next(BO)).link}/confirm`);
	await submit('changed', '', { password, factor: second }, 200);
	await visit('factor asked at undo', (await app.undoMail(ANN)).link);
	await visit('factor asked at reset', (await app.resetMail(BO)).link);

	await page.context().clearCookies();
	await page.goto(PAGE);
	await submit('second step', '', { email: BO, password }, 200);
	await submit('second step refused', '', { factor: first }, 400);
	await submit('factor page', '', { factor: phone.code() }, 200);
	await submit('factor removal refused', '?/remove', { password }, 400);
	await submit('recovery codes', '?/recoveryCodes', { password, factor: phone.code() }, 200);
	expect(await page.locator('main li').count()).toBe(10);
});
