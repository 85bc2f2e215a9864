// Sign-in by link and the second factor, in the app that the recipes have built. So it has its own
// /login, an `api` route, and /welcome after sign-up.
import axe from 'axe-core';
import { onTestFinished } from 'vitest';
import { FACTOR_KEYS, PAGE, Phone, SECOND_STEP } from '../../support/authenticator.ts';
import { describe, expect, PASSWORD, test } from '../../support/built.ts';
import { screenshot } from '../../support/built/audit.ts';
import { Inbox } from '../../support/inbox.ts';
import type { Env } from '../../support/process.ts';
import type { SvApp } from './sv-app.ts';

const ROUTES = {
	'notes/+page.server.ts': "export const load = () => ({ note: 'Secret note' });",
	'blog/remote/notes.remote.ts': `import { form, query } from '$app/server';
		export const read = query(() => 'Secret note');
		export const save = form(() => 'Secret note');`,
	'blog/remote/+page.svelte': `<script lang="ts">import { save } from './notes.remote';</script>
		<form {...save}>{save.result}</form>`,
	'login/+layout.svelte': `<script lang="ts">let { children } = $props();</script>
		<p>Own layout</p>{@render children()}`,
	'login/[provider]/+page.svelte': '<h1>Own provider</h1>',
	'account/+layout.svelte': `<script lang="ts">let { children } = $props();</script>
		<p>Own layout</p>{@render children()}`,
	'account/[tab]/+page.svelte': '<h1>Own tab</h1>',
	'password-reset/[token]/+page.server.ts': `export const csr = false;
		export { actions, load } from 'mailproof/routes/password-reset/[token]/+page.server.js';`,
	'password-reset/[token]/+page.svelte': `<script lang="ts">
			import FactorField from 'mailproof/components/FactorField.svelte';
			import Form from 'mailproof/components/Form.svelte';
			import PasswordField from 'mailproof/components/PasswordField.svelte';
			let { data, form } = $props();
		</script>
		<h1>Own reset</h1>
		<Form {form} startsSession>
			<PasswordField label="New password" />
			{#if data.hasFactor}<FactorField />{/if}
			<button>Save</button>
		</Form>`
};

/** Called before the recipes' build, so that these tests need no build of their own. */
export function addRoutesForWaysIn(app: SvApp): void {
	for (const [file, text] of Object.entries(ROUTES)) app.write(`src/routes/${file}`, text);
	const withRemote = 'sveltekit({ experimental: { remoteFunctions: true },';
	app.write('vite.config.ts', app.read('vite.config.ts').replace('sveltekit({', withRemote));
}

export function testWaysIn(getApp: () => SvApp, kit: 2 | 3): void {
	async function start(env: Env = {}) {
		const inbox = await Inbox.open();
		onTestFinished(() => inbox.stop());
		const site = await getApp().start('build', {
			SMTP_URL: inbox.url,
			IP_LIMIT_FACTOR: '100',
			SIGN_IN_BY_LINK: 'true',
			FACTOR_KEYS,
			...env
		});
		return { ...site, inbox };
	}

	/** Checks one of our pages inside the app's layout, in light and dark. */
	async function inspect(page, name: string): Promise<void> {
		await page.locator('.app main .mailproof h1').waitFor();
		await page.evaluate(axe.source);
		for (const scheme of ['light', 'dark']) {
			await page.evaluate(`document.documentElement.style.colorScheme = '${scheme}'`);
			const { violations } = await page.evaluate("axe.run('.mailproof')");
			expect
				.soft(
					violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
					name
				)
				.toEqual([]);
			await screenshot(page, `kit ${kit} ${name} ${scheme}`);
		}
	}

	describe('the other ways in', () => {
		test('a visitor signs up by link, adds an authenticator, and needs it', async ({ browser }) => {
			const email = 'gil@example.com';
			const { origin, inbox, server } = await start({ REQUIRE_SECOND_FACTOR: 'true' });
			const viewport = { width: 400, height: 700 };
			const page = await browser.newPage({ baseURL: origin, viewport });
			const press = (name: string | RegExp) =>
				Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]);
			const signInByLink = async () => {
				await page.goto('/login/link?next=/notes');
				await page.getByLabel('Email address').fill(email);
				await press('Send the link');
				await page.goto((await inbox.next(email, /^Sign in to/)).link);
			};

			await signInByLink();
			await inspect(page, 'password first');
			await press(/link|password/i);
			await page.goto((await inbox.next(email, /^Set a password/)).link);
			await page.getByLabel('New password').fill(PASSWORD);
			await press('Save');
			await page.getByLabel('password').fill(PASSWORD);
			await press('Continue');
			await inspect(page, 'authenticator set-up');
			const phone = new Phone({ html: await page.content(), text: await page.innerText('main') });
			await page.getByLabel('from the message').fill((await inbox.next(email, /Your code/)).code);
			await page.getByLabel('Code from your authenticator').fill(phone.code());
			await press('Turn it on');
			expect(page.url()).toBe(`${origin}/welcome?next=%2Fnotes`);

			await page.context().clearCookies();
			await signInByLink();
			await inspect(page, 'second step');
			expect((await page.request.get('/api/me')).status()).toBe(401);
			await page.getByLabel('Code from your authenticator').fill(phone.code());
			await press('Sign in');
			expect(await page.locator('h1').innerText()).toBe('Secret notes');

			await page.goto(PAGE);
			await page.getByText('Get new recovery codes').click();
			await page.getByLabel('password').first().fill(PASSWORD);
			await page.getByLabel('Code from your').first().fill(phone.recoveryCodes[0]);
			await press('Get new codes');
			await inspect(page, 'recovery codes');
			expect(server.output).not.toMatch(/"level":"error"|ERROR|\[500\]/);
		});

		test('nothing of the app opens without the factor, and its own forms ask for it', async () => {
			const email = 'hal@example.com';
			const { stranger, inbox } = await start({ REQUIRE_SECOND_FACTOR: 'true' });
			const hal = stranger();
			await hal.signUp(email);
			await hal.get((await inbox.next(email)).link);
			const [, id] = (await hal.get('/blog/remote')).html.match(/remote=(\w+)/);
			const whatOpens = async (visitor): Promise<string[]> => {
				const answers = [
					await visitor.get('/notes'),
					await visitor.get('/notes/__data.json'),
					await visitor.get('/account/billing'),
					await visitor.get('/api/me'),
					await visitor.get(`/_app/remote/${id}/read`),
					await visitor.get(`/_app/remote/${id}/read?`, { 'x-sveltekit-pathname': PAGE }),
					await visitor.post(`/blog/remote?/remote=${id}/save`)
				];
				expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
				return answers
					.filter(({ html }) => /Secret note|Own tab|hal@/.test(html))
					.map(({ url }) => url);
			};

			expect(await whatOpens(hal)).toEqual([]);
			const setUp = await hal.fillIn('/notes', { password: PASSWORD }, '?/start');
			const phone = new Phone(setUp);
			const { code } = await inbox.next(email, /Your code/);
			await hal.formOn(setUp, '?/finish').send({ code, factor: phone.code() });
			expect(await whatOpens(hal)).toHaveLength(7);

			const laptop = stranger();
			const step = await laptop.fillIn('/notes', { email, password: PASSWORD });
			expect(step.url).toBe(`${SECOND_STEP}?next=%2Fnotes`);
			expect(await whatOpens(laptop)).toEqual([]);
			await laptop.formOn(step).send({ factor: phone.code() });
			expect(await whatOpens(laptop)).toHaveLength(7);

			const tablet = stranger();
			await tablet.askForReset(email);
			const reset = await tablet.form((await inbox.next(email, /Reset/)).link);
			const password = `${PASSWORD}!`;
			const refusal = await reset.send({ password });
			expect(refusal).toMatchObject({
				field: 'factor',
				text: expect.stringContaining('Own reset')
			});
			await reset.send({ password, factor: phone.recoveryCodes[0] });
			expect(await tablet.verifiedAs()).toBe(email);
		});

		test('the app’s routes and layouts under /login and /account leave ours alone', async () => {
			const email = 'ida@example.com';
			const { stranger, inbox } = await start();
			const ida = stranger();
			const form = await ida.get('/login/link');
			await ida.formOn(form).send({ email });
			expect((await ida.get('/login/github')).location).toBe('/email-verification');
			await ida.get((await inbox.next(email)).link);
			const authenticator = await ida.get(PAGE);

			expect((await ida.get('/login/github')).text).toContain('Own layout Own provider');
			expect((await ida.get('/account/billing')).text).toContain('Own layout Own tab');
			expect(authenticator.text).toContain('Set up an authenticator app');
			expect(form.text + authenticator.text).not.toContain('Own');
		});

		test('the app’s router uses a sign-in link only when it is clicked', async ({ browser }) => {
			const email = 'jo@example.com';
			const { origin, inbox } = await start();
			const page = await browser.newPage({ baseURL: origin });
			await page.goto('/login/link');
			await page.getByLabel('Email address').fill(email);
			await page.getByRole('button').click();
			const { link } = await inbox.next(email);
			await page.goto('/sverdle', { waitUntil: 'networkidle' });
			await page.evaluate(
				`document.querySelector('main').insertAdjacentHTML('afterbegin', '<a href="${link}">Mailed</a>')`
			);

			await Promise.all([page.waitForResponse(/__data\.json/), page.getByText('Mailed').hover()]);
			expect((await page.request.get('/api/me')).status()).toBe(401);

			await page.getByText('Mailed').click();
			await page.getByLabel('Your name').waitFor();
			expect((await page.request.get('/api/me')).status()).toBe(200);
		});
	});
}
