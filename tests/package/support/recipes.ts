// Follows docs/options.md to the letter, and then uses what it has built.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@libsql/client';
import { onTestFinished } from 'vitest';
import { ANN, describe, expect, PASSWORD, test, until } from '../../support/built.ts';
import { screenshot } from '../../support/built/audit.ts';
import { followGuide } from '../../support/guide.ts';
import { Inbox } from '../../support/inbox.ts';
import { ROOT } from '../../support/process.ts';
import { run } from '../../support/shell.ts';
import { addLanguages } from './languages.ts';
import type { SvApp } from './sv-app.ts';
import { addRoutesForWaysIn } from './ways-in.ts';

export function testRecipes(getApp: () => SvApp): void {
	async function start() {
		const inbox = await Inbox.open();
		onTestFinished(() => inbox.stop());
		// Every visitor here has the same IP address.
		const site = await getApp().start('build', { SMTP_URL: inbox.url, IP_LIMIT_FACTOR: '100' });
		const newUser = async (email: string) => {
			const visitor = site.stranger();
			await visitor.signUp(email);
			await visitor.get((await inbox.next(email)).link);
			return visitor;
		};
		return { ...site, inbox, newUser };
	}

	describe('the recipes', () => {
		test('pass the type check, and build', async () => {
			const app = getApp();
			followGuide(readFileSync(join(ROOT, 'docs/options.md'), 'utf8'), app.cwd);
			for (const route of ['pricing', 'pricing/internal', 'blog', '(news)/blog/[slug]']) {
				app.write(`src/routes/${route}/+page.svelte`, '<h1>A page</h1>\n');
			}
			addRoutesForWaysIn(app);
			addLanguages(app, readFileSync(join(ROOT, 'docs/languages.md'), 'utf8'));

			await app.run('npm', 'run', 'db:push', '--', '--force');
			expect(await app.run('npm', 'run', 'check')).toContain('0 errors');
			await app.run('npm', 'run', 'build');
		});

		test('open routes', async () => {
			const stranger = (await start()).stranger();
			const statuses = {
				'/pricing': 200,
				'/blog': 200,
				'/blog/tea': 200,
				'/pricing/internal': 302
			};

			for (const [path, status] of Object.entries(statuses)) {
				expect((await stranger.get(path)).status, path).toBe(status);
			}
		});

		test('have an API answer 401', async () => {
			const visitor = (await start()).stranger();
			const refusal = await visitor.get('/api/me');
			expect(refusal.status).toBe(401);
			expect(JSON.parse(refusal.html)).toEqual({ message: expect.stringContaining('Sign in') });

			await visitor.signIn(ANN);
			expect(JSON.parse((await visitor.get('/api/me')).html).email).toBe(ANN);
		});

		test('refuse addresses', async () => {
			const answer = await (await start()).stranger().signUp('cy@Throwaway.example');

			expect(answer).toMatchObject({ status: 400, field: 'email' });
			expect(answer.text).toContain('Use an address that you will keep.');
		});

		test('run code when a user is verified, changes address or is deleted', async () => {
			const { server, inbox, newUser } = await start();
			const di = await newUser('di@example.com');
			const { id } = JSON.parse((await di.get('/api/me')).html);
			await di.askToChange('di@example.org');
			await di.get((await inbox.next('di@example.org')).link);
			await getApp().run('npx', 'mailproof', 'user', 'delete', id, '--force');

			await until('the last event', () => server.output.includes('Close the tab'));
			expect(server.output.split('\n').filter((line) => line.includes(id))).toEqual([
				`Open a tab for ${id} at di@example.com`,
				`Bill ${id} at di@example.org`,
				`Close the tab of ${id}`
			]);
		});

		test('send your own mail', async () => {
			const { stranger, inbox, origin } = await start();
			const ann = stranger();
			await ann.signIn(ANN);

			expect((await ann.post('/api/invoice')).status).toBe(202);

			const { text } = await inbox.next(ANN, /^Your invoice$/);
			expect(text).toContain('You owe €12.');
			expect(text).toContain(`${origin}/pricing`);
		});

		test('ask for a name after sign-up', async ({ browser }) => {
			const { origin, inbox } = await start();
			const page = await browser.newPage({ baseURL: origin, javaScriptEnabled: false });
			await page.goto('/signup?next=/notes');
			await page.getByLabel('Email address').fill('ed@example.com');
			await page.getByLabel('Password').fill(PASSWORD);
			await page.getByRole('button').click();
			await page.goto((await inbox.next('ed@example.com')).link);

			await page.getByRole('button', { name: 'Continue' }).click();
			await page.getByText('Enter your name.').waitFor();
			await screenshot(page, 'recipe welcome');
			await page.getByLabel('Your name').fill('Ed');
			await page.getByRole('button', { name: 'Continue' }).click();

			expect(await page.locator('h1').innerText()).toBe('Secret notes');
			const db = createClient({ url: `file:${getApp().cwd}/local.db`, timeout: 5000 });
			const { rows } = await db.execute(
				'select name, email from profile join user on id = user_id'
			);
			db.close();
			expect(rows).toMatchObject([{ name: 'Ed', email: 'ed@example.com' }]);
		});

		test('replace a page', async () => {
			const ann = (await start()).stranger();
			const page = await ann.get('/login');
			expect(page.text).toContain('Good to see you again');
			expect(page.headers['content-security-policy']).toContain('frame-ancestors');

			expect(await ann.signIn(ANN, 'not the password')).toMatchObject({
				status: 400,
				field: 'password'
			});
			await ann.signIn(ANN);
			expect(await ann.verifiedAs()).toBe(ANN);
		});

		test('change a word', async () => {
			const { stranger, inbox } = await start();
			const fay = stranger();
			expect((await fay.get('/signup')).text).toContain('Join the club');

			await fay.signUp('fay@example.com');
			expect((await inbox.next('fay@example.com')).subject).toBe('One click to join Mailproof');
		});

		test('test a route as a signed-in user', async () => {
			const app = getApp();
			const { origin, stranger } = await app.start('dev');
			// Vite compiles at the first request. On a busy machine, that outlasts the test's 5 s.
			await stranger().get('/api/me');

			const output = await run(
				{ cwd: app.cwd, env: { ...app.env, ORIGIN: origin } },
				'npm',
				'test',
				'--',
				'me.test'
			);

			expect(output).toMatch(/Tests +1 passed/);
		});
	});
}
