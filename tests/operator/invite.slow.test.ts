import { ANN, BO, CY, expect, test } from '../support/built.ts';
import { audit } from '../support/built/audit.ts';
import { mailproof, refusal, withEnv } from '../support/built/command.ts';

test('an operator invites, lists and revokes, and the server obeys', async ({ startApp }) => {
	const app = await startApp({ SIGN_UP: 'invited' });

	const added = await mailproof(app, 'invite', 'add', ANN, BO, '--json');
	expect(added.json).toMatchObject({ invited: [{ email: ANN }, { email: BO }], members: [] });
	await app.inbox.next(ANN, /You are invited/);
	await app.verifiedUser(ANN);
	expect((await mailproof(app, 'invite', 'list')).stdout).toMatch(/^bo@example.com +until .*\n$/);
	const again = await mailproof(app, 'invite', 'add', ANN);
	expect(again.stdout).toBe(`${ANN} already has an account, and gets no invitation.\n`);
	expect((await mailproof(app, 'doctor')).stdout).toMatch(/ok +joining .* 1 invitation\./);

	const revoked = await mailproof(app, 'invite', 'revoke', BO);
	expect(revoked.stdout).toBe(`Revoked the invitation of ${BO}.\n`);
	expect((await mailproof(app, 'invite', 'list', '--json')).json).toEqual({ invitations: [] });
	expect(await mailproof(app, 'invite', 'revoke', BO)).toMatchObject(refusal(/no invitation/));
	expect(await mailproof(app, 'invite', 'add', '\u001b[2J')).toMatchObject(refusal(/\\u001b/));
	await app.signUp(BO);
	await app.inbox.next(BO, /not invited/);

	const open = withEnv(app, { SIGN_UP: 'open' });
	expect((await mailproof(open, 'invite', 'add', CY)).stdout).toContain('Anyone can sign up');
	expect((await mailproof(open, 'invite', 'revoke', CY)).stdout).toContain('can still sign up');
});

test('the pages and mail about who may join are valid and readable', async ({
	startApp,
	browser
}) => {
	const app = await startApp({ ALLOWED_DOMAINS: 'example.org,bücher.example' });
	const page = await browser.newPage({ baseURL: app.origin });
	const check = async (name: string, url: string) => {
		const html = (await (await page.goto(url))?.text()) ?? '';
		expect(html).toContain('example.org or bücher.example');
		for (const summary of await page.getByText('Change your address').all()) await summary.click();
		await audit(page, `join ${name}`, html);
	};
	await check('reset', '/password-reset');
	await check('sign-up', '/signup');

	await mailproof(app, 'invite', 'add', ANN);
	const mails = [await app.inbox.next(ANN, /You are invited/)];
	const [name, value] = ((await app.signUp(ANN)).cookie ?? '').split('=');
	await page.context().addCookies([{ name, value, url: app.origin }]);
	const { link } = await app.inbox.next(ANN, /Verify/);
	await check('waiting', '/email-verification');
	await mailproof(app, 'invite', 'revoke', ANN);
	await check('refused', link);
	await mailproof(app, 'invite', 'add', ANN);
	await page.goto(link);
	await check('account', '/account');

	mails.push(await app.resetMail(BO, /not invited/));
	const mailPage = await browser.newPage();
	for (const { subject, html } of mails) {
		await mailPage.setContent(String(html));
		await audit(mailPage, `mail ${subject}`, String(html), {
			'no-inline-style': 'off',
			'no-deprecated-attr': 'off',
			'prefer-native-element': 'off'
		});
	}
});
