import {
	invite,
	listInvitations,
	revokeInvitation
} from '../../src/lib/server/flows/operator/manage-invitations.ts';
import { verifyUser } from '../../src/lib/server/flows/operator/manage-user.ts';
import type { InProcessApp } from '../support/in-process/app.ts';
import {
	ACCEPTED,
	ANN,
	BO,
	CY,
	DEAD_LINK,
	describe,
	expect,
	expectRefusal,
	expectToLoseRace,
	OTHER_PASSWORD,
	reasonOf,
	test
} from '../support/test.ts';
import { WAYS } from '../support/ways-to-verify.ts';

const INVITED = { SIGN_UP: 'invited' };
const NOT_INVITED = /is not invited/;
const KEPT_OUT = { status: 400, text: expect.stringMatching(/can’t use this address Only/) };

/** Gives the running app a rule, as a restart with new settings would. */
const RULES = {
	SIGN_UP: (app: InProcessApp) => (app.services.config.isInviteOnly = true),
	ALLOWED_DOMAINS: (app: InProcessApp) => (app.services.config.allowedDomains = ['example.org'])
};

describe.for(Object.keys(WAYS))('%s', (way) => {
	test.for(Object.entries(RULES))(
		'from before %s works only with an invitation, and uses it up',
		async ([, setRule], { app }) => {
			const [finish, page] = await WAYS[way](app);
			setRule(app);
			await invite(app.services, [CY]);

			const html = expect.stringContaining(`href="${page}">Use another address`);
			await expectRefusal(app, { ...KEPT_OUT, html }, finish);

			await invite(app.services, [ANN]);
			expect(await finish()).toMatchObject(ACCEPTED);
			expect(await app.isVerified(ANN)).toBe(true);
			expect(await listInvitations(app.services)).toMatchObject([{ email: CY }]);
		}
	);

	test('loses to a revocation at the last moment', async ({ app }) => {
		const [request] = await WAYS[way](app);
		RULES.SIGN_UP(app);
		await invite(app.services, [ANN]);

		const rival = () => revokeInvitation(app.services, ANN);
		await expectToLoseRace(app, KEPT_OUT, { request, rival });
	});
});

test('an invited visitor follows the mail, and joins', async ({ startApp }) => {
	const app = await startApp(INVITED);
	await invite(app.services, ['Ann <ANN@Example.com>']);
	const { link, text } = await app.inbox.next(ANN, /You are invited/);

	expect(link).toBe(`${app.origin}/signup`);
	expect(text).toContain('before 8 Jan 2030, 00:00 UTC');
	expect(await (await app.verifiedUser(ANN)).verifiedAs()).toBe(ANN);
});

test('each form mails "not invited", with no link or code that verifies', async ({ startApp }) => {
	const app = await startApp(INVITED);
	await invite(app.services, [ANN, BO]);
	const member = await app.verifiedUser(BO);
	const claim = await app.signUp(ANN);
	const forms = [
		['/signup', () => app.stranger().signUp(CY)],
		['/signup', () => claim.correctAddress(CY)],
		['/signup', () => claim.resend()],
		['/account', () => member.askToChange(CY)],
		['/password-reset', () => app.stranger().askForReset(CY)]
	] as const;

	for (const [page, send] of forms) {
		expect(await send()).toMatchObject(ACCEPTED);
		const mail = await app.inbox.next(CY, NOT_INVITED);
		expect(mail).toMatchObject({ links: [app.origin + page], code: undefined });
	}
	expect(await app.rows('select * from email_verification_token')).toEqual([]);
});

test('someone who is invited while waiting only needs a new message', async ({ startApp }) => {
	const app = await startApp(INVITED);
	const ann = await app.signUp(ANN);
	await app.inbox.next(ANN, NOT_INVITED);

	await invite(app.services, [ANN]);
	await ann.resend();
	await ann.get((await app.inbox.next(ANN, /Verify/)).link);

	expect(await ann.verifiedAs()).toBe(ANN);
});

test('a live link does not outlast its invitation', async ({ startApp }) => {
	const app = await startApp(INVITED);
	await invite(app.services, [ANN]);
	await app.passTime({ days: 7, seconds: -1 });
	const ann = await app.signUp(ANN);
	const { link } = await app.inbox.next(ANN, /Verify/);

	await app.passTime({ seconds: 1 });

	await expectRefusal(app, KEPT_OUT, () => ann.get(link));
});

test('a link’s page gives the reason before it asks for a password', async ({ app }) => {
	await app.signUp(ANN);
	const { link } = await app.inbox.next(ANN);
	const finish = await app.resetMail(ANN, /No account/);
	RULES.SIGN_UP(app);

	expect(await app.stranger().get(`${link}/confirm`)).toMatchObject(KEPT_OUT);
	expect(await app.stranger().get(finish.link)).toMatchObject(KEPT_OUT);
});

test('the second of two clicks is not told that it has no invitation', async ({ startApp }) => {
	const app = await startApp(INVITED);
	await invite(app.services, [ANN]);
	const ann = await app.signUp(ANN);
	const { link } = await app.inbox.next(ANN, /Verify/);

	const rival = () => app.stranger().submit(link);
	await expectToLoseRace(app, DEAD_LINK, { request: () => ann.get(link), rival });
});

test('a claim lasts equally long, invited or not', async ({ startApp }) => {
	const app = await startApp(INVITED);
	const claims = [await app.signUp(ANN), await app.signUp(BO)];
	await app.passTime({ days: 7, minutes: -1 });
	await invite(app.services, [ANN]);
	for (const claim of claims) await claim.resend();
	await app.sendMail();
	const pages = () =>
		Promise.all(claims.map(async (claim) => (await claim.get('/email-verification')).status));

	await app.passTime({ hours: 2, seconds: -1 });
	expect(await pages()).toEqual([200, 200]);
	await app.passTime({ seconds: 1 });
	expect(await pages()).toEqual([302, 302]);
});

test.for([
	['ann@EXAMPLE.org', 'ann@example.org', /Verify/],
	['ann@bücher.example', 'ann@bücher.example', /Verify/],
	['ann@mail.example.org', 'ann@mail.example.org', NOT_INVITED],
	['ann@notexample.org', 'ann@notexample.org', NOT_INVITED],
	['ann@example.org.example', 'ann@example.org.example', NOT_INVITED],
	['example.org@example.com', 'example.org@example.com', NOT_INVITED]
] as const)('a domain must match whole: %s', async ([typed, email, subject], { startApp }) => {
	const app = await startApp({ ALLOWED_DOMAINS: 'example.org, Bücher.example' });
	await app.signUp(typed);
	expect((await app.inbox.next(email)).subject).toMatch(subject);
});

test('with both settings, an allowed domain still needs an invitation', async ({ startApp }) => {
	const app = await startApp({ ...INVITED, ALLOWED_DOMAINS: 'example.com' });
	await app.signUp(ANN);
	expect((await app.inbox.next(ANN)).subject).toMatch(NOT_INVITED);
});

test.for([
	[INVITED, 'To join, you need an invitation', 'needs an invitation of its own'],
	[
		{ ALLOWED_DOMAINS: 'example.com,xn--bcher-kva.example' },
		'you need an address at example.com or bücher.example, or an invitation',
		'must be at example.com or bücher.example'
	]
] as const)('the forms state the rule %j', async ([env, toJoin, toChange], { startApp }) => {
	const app = await startApp(env);
	await invite(app.services, [ANN]);
	const [ann, claim] = [await app.verifiedUser(ANN), await app.signUp(BO)];
	await ann.askToChange(CY);

	for (const path of ['/signup', '/password-reset', '/email-verification']) {
		expect((await claim.get(path)).text).toContain(toJoin);
	}
	for (const path of ['/account', '/email-verification']) {
		expect((await ann.get(path)).text).toContain(toChange);
	}
});

test('with no rule, the form states none', async ({ app }) => {
	expect((await app.stranger().get('/signup')).text).not.toContain('invitation');
});

describe('a member from before the rule', () => {
	test('can sign in, reset and undo, and is never told "not invited"', async ({ app }) => {
		await app.changeAddress(await app.verifiedUser(ANN), BO);
		RULES.SIGN_UP(app);

		const ann = await app.signIn(BO);
		const { link } = await app.resetMail(BO);
		expect((await ann.get(link)).status).toBe(200);
		expect(await ann.submit(link, OTHER_PASSWORD)).toMatchObject(ACCEPTED);
		await app.signUp(BO);
		await app.inbox.next(BO, /already have an account/);
		await app.undoMail(ANN);
		await ann.submit((await app.resetMail(ANN, /was changed/)).link, 'a third password');

		expect(await ann.verifiedAs()).toBe(ANN);
	});

	test('can change back for 3 days', async ({ app }) => {
		const [ann, cy] = [await app.verifiedUser(ANN), await app.verifiedUser(CY)];
		await app.changeAddress(ann, BO);
		await app.changeAddress(cy, 'next@example.com');
		RULES.SIGN_UP(app);
		await app.passTime({ days: 3, seconds: -1 });

		expect((await app.changeMail(ann, 'other@example.com')).subject).toMatch(NOT_INVITED);
		await app.changeAddress(ann, ANN);
		const { link } = await app.changeMail(cy, CY);
		await app.passTime({ seconds: 1 });

		expect(await ann.verifiedAs()).toBe(ANN);
		await expectRefusal(app, KEPT_OUT, () => cy.get(link));
	});
});

test('a kept user counts as invited, for the imported address only', async ({ startApp }) => {
	const app = await startApp(INVITED);
	await app.signUp(ANN);
	const cy = await app.signUp(CY);
	await app.inbox.next(ANN, NOT_INVITED);
	await app.rows('update user set mailproof_kept_email = email');

	await cy.correctAddress(BO);
	await app.inbox.next(BO, NOT_INVITED);

	expect(await (await app.verifiedUser(ANN)).verifiedAs()).toBe(ANN);
});

test('an operator must invite an address before verifying it', async ({ startApp }) => {
	const app = await startApp(INVITED);
	const id = (await app.userOf(await app.signUp(ANN)))?.id ?? '';

	const refused = await verifyUser(app.services, id);
	expect(refused.ok || reasonOf(refused)).toContain('Run `mailproof invite add`');

	await invite(app.services, [ANN]);
	await verifyUser(app.services, id);
	expect(await app.isVerified(ANN)).toBe(true);
});
