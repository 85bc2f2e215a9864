// The page at /email-verification, which tells a visitor how their mail stands.
import { inWords } from '../../src/cli/output.ts';
import { asDate } from '../../src/lib/words/english/formats.ts';
import {
	ACCEPTED,
	ANN,
	BO,
	CY,
	describe,
	expect,
	OTHER_PASSWORD,
	refuseWith,
	test
} from '../support/test.ts';

const JUST_SENT = 'handed to the mail server less than a minute ago. Check again';
const EXPIRED = 'Our last message has expired';

const pageText = async (visitor) => (await visitor.get('/email-verification')).text;

describe('the waiting page', () => {
	test('follows the newest mail', async ({ app }) => {
		const ann = await app.signUp(ANN);
		expect(await pageText(ann)).toContain('Your message is being sent');
		app.inbox.onRecipient = refuseWith(550, '5.1.1 No such user');
		await app.sendMail();
		expect(await pageText(ann)).toContain('The mail server refused this address');

		app.inbox.onRecipient = () => {};
		await ann.resend();
		await app.sendMail();
		expect(await pageText(ann)).toContain(JUST_SENT);
		await app.passTime({ minutes: 119 });
		expect(await pageText(ann)).toContain('handed to the mail server 1 hour ago');
		await app.passTime({ minutes: 1 });
		expect(await pageText(ann)).toContain(EXPIRED);
		await app.rows('delete from outbox');
		expect(await pageText(ann)).toContain(EXPIRED);

		await ann.resend();
		const [{ link }] = await app.sendMail();
		await ann.get(link);
		expect(await ann.get('/email-verification')).toMatchObject({ status: 302, location: '/' });
	});

	test('warns of an ending that can’t exist, with the form to correct it open', async ({ app }) => {
		const pageFor = async (email) => (await app.signUp(email)).get('/email-verification');
		const [mistyped, right] = [await pageFor('ann@example.qqzx'), await pageFor(ANN)];

		expect(mistyped.text).toContain('No address ends in .qqzx');
		expect(mistyped.html).toContain('<details open');
		expect(right.html).not.toMatch(/No address ends|<details open/);
	});
});

describe('a stranger’s claim on Ann’s address', () => {
	test('sees nothing of her signing up', async ({ app }) => {
		const stranger = await app.signUp(ANN);
		await app.sendMail();

		await app.signUp(ANN);

		expect(await pageText(stranger)).toContain(JUST_SENT);
	});

	test('sees nothing of her deleting the account', async ({ app }) => {
		const ann = await app.verifiedUser(ANN);
		const stranger = await app.signUp(ANN, OTHER_PASSWORD);
		await app.sendMail();

		expect(await ann.deleteAccount()).toMatchObject(ACCEPTED);

		expect(await pageText(stranger)).toContain(JUST_SENT);
	});
});

describe('when the mail for a change of address is gone, the page does not report on', () => {
	const forgetMailTo = (app, email) =>
		app.rows("delete from outbox where kind = 'verification' and recipient = ?", email);

	test('a late notice to the same address', async ({ app }) => {
		const ann = await app.verifiedUser(ANN);
		await app.changeAddress(ann, BO);
		await ann.askToChange(ANN);

		await forgetMailTo(app, ANN);

		expect(await pageText(ann)).toContain(EXPIRED);
	});

	test('the earlier mail to a mistyped address', async ({ app }) => {
		const ann = await app.verifiedUser(ANN);
		await app.changeMail(ann, BO);
		await app.changeMail(ann, CY);

		await forgetMailTo(app, CY);

		expect(await pageText(ann)).toContain(EXPIRED);
	});
});

test('times read well', () => {
	const words = ['1 second', '59 seconds', '2 minutes', '1 hour', '2 hours', '3 days'];

	expect([0, 59, 61, 3600, 7200, 259_200].map(inWords)).toEqual(words);
	expect(asDate(86_460)).toBe('2 Jan 1970, 00:01 UTC');
});
