// Adds Mailproof to the demo app of `sv`, with Tailwind and Drizzle. The tests run in order, on one app.
import { statSync } from 'node:fs';
import { createClient } from '@libsql/client';
import axe from 'axe-core';
import { afterAll, beforeAll, inject, onTestFinished } from 'vitest';
import { ANN, BO, describe, expect, PASSWORD, test } from '../../support/built.ts';
import { screenshot } from '../../support/built/audit.ts';
import { testLanguages } from './languages.ts';
import { testRecipes } from './recipes.ts';
import { SvApp, type Site } from './sv-app.ts';
import { testWaysIn } from './ways-in.ts';

const CHOICES =
	'--template demo --types ts --add tailwindcss=plugins:none vitest=usages:unit ' +
	'drizzle=database:sqlite+sqlite:libsql sveltekit-adapter=adapter:node';

const OWN_PAGES = ['/about', '/sverdle'];

export function testDemoApp(kit: 2 | 3): void {
	let app: SvApp;
	const looks = new Map<string, Buffer>();

	async function lookAt(browser, { origin }: Site, path: string): Promise<Buffer> {
		const page = await browser.newPage({ reducedMotion: 'reduce' });
		await page.goto(origin + path, { waitUntil: 'networkidle' });
		await screenshot(page, `kit ${kit} ${path}`);
		const picture = await page.screenshot({ animations: 'disabled' });
		await page.close();
		return picture;
	}

	beforeAll(async () => {
		app = await SvApp.create(kit, CHOICES);
		if (kit === 2) return;
		// The demo still uses a name from SvelteKit 2, so it would fail its own check.
		for (const file of ['src/routes/about/+page.ts', 'src/routes/sverdle/how-to-play/+page.ts']) {
			app.write(file, app.read(file).replace('$app/environment', '$app/env'));
		}
		await app.commit();
	});
	afterAll(() => app?.remove());

	test(`the app is on SvelteKit ${kit}, and builds without Mailproof`, async ({ browser }) => {
		expect(JSON.parse(app.read('node_modules/@sveltejs/kit/package.json')).version[0]).toBe(
			`${kit}`
		);
		await app.run('npm', 'run', 'build');
		const site = await app.start('build', { DATABASE_URL: 'file:local.db' });
		for (const path of OWN_PAGES) looks.set(path, await lookAt(browser, site, path));
	});

	test('init changes four files, and nothing the second time', async () => {
		await app.run('npm', 'install', inject('tarball'));
		await app.run('npx', 'mailproof', 'init');
		app.write('src/routes/notes/+page.svelte', '<h1>Secret notes</h1>\n');
		await app.run('npm', 'run', 'check');

		expect(await app.changedFiles()).toEqual([
			'.gitignore',
			'drizzle.config.ts',
			'package-lock.json',
			'package.json',
			'src/hooks.server.ts',
			'src/routes/notes/+page.svelte',
			'vite.config.ts'
		]);
		await app.commit();
		await app.run('npx', 'mailproof', 'init');
		expect(await app.changedFiles()).toEqual([]);
	});

	test.for([
		['dev', ANN],
		['build', BO]
	] as const)('%s does the main job inside the app’s layout', async ([how, email], { browser }) => {
		if (how === 'build') await app.run('npm', 'run', 'build');
		const site = await app.start(how);
		const page = await browser.newPage({ baseURL: site.origin, javaScriptEnabled: false });
		const expectPage = async (name: string, heading: string | RegExp): Promise<void> => {
			expect(await page.locator('.app main .mailproof h1').innerText(), site.server.output).toMatch(
				heading
			);
			const styles = await page
				.locator('.mailproof')
				.evaluate((card) => getComputedStyle(card).borderTopWidth);
			expect(styles, name).toBe('1px');
			await screenshot(page, `kit ${kit} ${how} ${name}`);
		};

		await page.goto('/notes');
		await expectPage('sign in', 'Sign in');
		await page.getByRole('link', { name: 'Sign up' }).click();
		await page.getByLabel('Email address').fill(email);
		await page.getByLabel('Password').fill('short');
		await page.getByRole('button').click();
		await expectPage('sign up refused', /./);
		await page.getByLabel('Password').fill(PASSWORD);
		await page.getByRole('button').click();
		await expectPage('waiting', 'Check your');
		const link = await site.linkInInbox();
		await page.getByRole('link', { name: 'Open the built-in inbox' }).click();
		await expectPage('inbox', 'inbox');
		await page.getByRole('link', { name: 'Verify my address' }).click();

		expect(await page.locator('h1').innerText()).toBe('Secret notes');
		await page.goto('/account');
		await expectPage('account', 'account');
		expect((await page.goto(link)).status()).toBe(400);
		await expectPage('dead link', 'no longer works');
		expect(site.server.output).not.toMatch(/"level":"error"|ERROR|\[500\]|\(mailproof\)\/\+/);
		expect(await app.changedFiles()).toEqual([]);
	});

	describe('in the built app', () => {
		test('the app’s pages look as they did, and their scripts run', async ({ browser }) => {
			const site = await app.start('build');
			for (const path of OWN_PAGES) {
				expect((await lookAt(browser, site, path)).equals(looks.get(path)), path).toBe(true);
			}
			expect(app.read('build/prerendered/about.html')).toContain('About this app');

			const page = await browser.newPage();
			await page.goto(site.origin, { waitUntil: 'networkidle' });
			await page.getByLabel('Increase the counter').click();
			await page.locator('strong:not(.hidden)', { hasText: '1' }).waitFor();
		});

		test('our headers are on our routes only, and no closed page is cached', async () => {
			const site = await app.start('build');
			const ann = site.stranger();
			await ann.signIn(ANN);

			expect((await ann.get('/account')).headers).toMatchObject({
				'cache-control': 'no-store',
				'content-security-policy': expect.stringContaining("frame-ancestors 'none'")
			});
			const [closed, open] = [await ann.get('/notes'), await ann.get('/sverdle')];
			expect(closed).toMatchObject({ status: 200, headers: { 'cache-control': 'no-store' } });
			expect(closed.headers['content-security-policy']).toBeUndefined();
			expect(open.status).toBe(200);
			expect(open.headers['cache-control']).toBeUndefined();
			expect((await ann.get('/nowhere')).text).toContain('404 Not Found');
		});

		test('our pages are accessible under the app’s styles', async ({ browser }) => {
			const site = await app.start('build');
			const page = await browser.newPage({
				baseURL: site.origin,
				viewport: { width: 320, height: 640 }
			});
			for (const scheme of ['light', 'dark']) {
				await page.goto('/login');
				await page.addStyleTag({ content: `:root { color-scheme: ${scheme} }` });
				await page.evaluate(axe.source);
				const { violations } = await page.evaluate("axe.run('.mailproof')");
				expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
				await screenshot(page, `kit ${kit} phone ${scheme}`);
			}
		});

		test('the app’s router hands our pages to the server, and Back still works', async ({
			browser
		}) => {
			const site = await app.start('build');
			const page = await browser.newPage({ baseURL: site.origin });
			await page.goto('/sverdle', { waitUntil: 'networkidle' });
			await page.evaluate(`
				window.isSamePage = true;
				document.querySelector('header').insertAdjacentHTML('beforeend', '<a href="/signup">Join</a>')`);

			await page.getByRole('link', { name: 'Join' }).click();
			await page.getByLabel('Email address').waitFor();
			expect(await page.evaluate('window.isSamePage')).toBeUndefined();

			await page.goBack();
			await page.getByRole('link', { name: 'How to play' }).waitFor();
		});

		test('deleting an account says so, though the home page is the app’s', async () => {
			const site = await app.start('build');
			const cy = await site.verifiedUser('cy@example.com');

			const { location } = await cy.deleteAccount();

			expect((await cy.get(location)).text).toContain('Your account has been deleted.');
		});

		test('an outage gets a page with styles of its own', async ({ browser }) => {
			const site = await app.start('build');
			const db = createClient({ url: `file:${app.cwd}/local.db`, timeout: 5000 });
			const lock = await db.transaction('write');
			onTestFinished(() => (lock.close(), db.close()));
			const page = await browser.newPage({ baseURL: site.origin });
			await page.goto('/password-reset');
			await page.getByLabel('Email address').fill(ANN);

			const [answer] = await Promise.all([
				page.waitForNavigation(),
				page.getByRole('button').click()
			]);

			expect(answer.status()).toBe(503);
			expect(await page.locator('.button').evaluate((it) => getComputedStyle(it).display)).toBe(
				'block'
			);
			await screenshot(page, `kit ${kit} outage`);
		});

		test('SIGTERM stops it cleanly', async () => {
			const site = await app.start('build');
			await site.stranger().signIn(ANN);

			expect(await site.server.stop('SIGTERM')).toBe(0);
			expect(statSync(`${app.cwd}/local.db-wal`, { throwIfNoEntry: false })?.size ?? 0).toBe(0);
		});
	});

	test('db:push adds the app’s table, and leaves ours alone', async () => {
		const output = await app.run('npm', 'run', 'db:push', '--', '--force');

		expect(output).toContain('CREATE TABLE `task`');
		expect(output).not.toMatch(/DROP|delete|rename/i);
		expect(JSON.parse(await app.run('npx', 'mailproof', 'stats', '--json')).users).toBe(2);
	});

	testRecipes(() => app);
	testWaysIn(() => app, kit);
	testLanguages(() => app, kit);

	test('a closed page can’t be prerendered', async () => {
		app.write('src/routes/notes/+page.ts', 'export const prerender = true;\n');

		await expect(app.run('npm', 'run', 'build')).rejects.toThrow(
			"/notes is prerendered, so anyone could read it. List it as 'public'"
		);
	});
}
