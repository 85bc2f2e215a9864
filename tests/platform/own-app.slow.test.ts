// A copy of the project, with the examples of docs/building.md added to it and built.
import { execFile } from 'node:child_process';
import {
	cpSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	rmSync,
	symlinkSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll } from 'vitest';
import { ANN, BO, expect, test, until } from '../support/built.ts';
import { serverAt } from '../support/built/port-server.ts';
import { followGuide } from '../support/guide.ts';
import { freePort } from '../support/port.ts';
import { ROOT, serve } from '../support/process.ts';
import { Visitor } from '../support/visitor.ts';

const COPIED =
	/^(src|static|drizzle|deploy|scripts|package\.json|tsconfig\.json|.*\.config\.[jt]s)$/;
const copy = mkdtempSync(join(tmpdir(), 'mailproof-own-'));
const command = [process.execPath, join(copy, 'build')];

beforeAll(async () => {
	const filter = (path) => path !== join(ROOT, 'deploy/node_modules');
	for (const name of readdirSync(ROOT).filter((name) => COPIED.test(name))) {
		cpSync(join(ROOT, name), join(copy, name), { recursive: true, filter });
	}
	symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
	followGuide(readFileSync(join(ROOT, 'docs/building.md'), 'utf8'), copy);
	const options = { cwd: copy, env: { ...process.env, NODE_ENV: 'production' } };
	await promisify(execFile)('npm', ['run', 'migration'], options);
	await promisify(execFile)('npx', ['vite', 'build'], options);
}, 600_000);

afterAll(() => rmSync(copy, { recursive: true }));

test('a route with no entry in the access table is closed to strangers and claims', async ({
	prepareApp
}) => {
	const app = await (await prepareApp({ command })).start();
	const refusals = [
		[app.stranger(), '/login?next=%2Fnotes'],
		[await app.signUp(BO), '/email-verification']
	];

	for (const [visitor, location] of refusals) {
		const enhanced = { accept: 'application/json', 'x-sveltekit-action': 'true' };
		expect(await visitor.get('/notes')).toMatchObject({ status: 302, location });
		expect(await visitor.post('/notes', { note: 'x' })).toMatchObject({ status: 303, location });
		for (const answer of [
			await visitor.get('/notes/__data.json'),
			await visitor.post('/notes', { note: 'x' }, enhanced)
		]) {
			expect(JSON.parse(answer.html)).toMatchObject({ type: 'redirect', location });
		}
		expect((await visitor.get('/%6eotes')).status).toBe(302);
		expect((await visitor.get('/api/me', { accept: '*/*' })).status).toBe(302);
	}
	expect(await app.rows('select note from user')).toEqual([{ note: null }]);
});

test.for(['file', 'sqld'])(
	'the guide’s examples work on an existing database: %s',
	async (database, { prepareApp }) => {
		const app = await (await prepareApp({ database })).start();
		const ann = await app.verifiedUser(ANN);
		app.command = command;
		await app.restart();

		await ann.post('/notes', { note: 'Buy tea' });
		await app.signUp(BO);

		expect((await ann.get('/notes')).html).toContain('value="Buy tea"');
		expect(JSON.parse((await ann.get('/api/me')).html)).toEqual({
			id: expect.any(String),
			email: ANN,
			emailVerified: true
		});
		expect((await ann.get('/mailproof.css')).html).toContain('--accent: #5b3fd1');
		expect((await app.inbox.next(BO)).text).toContain('Join us');
	}
);

test('a page can turn on client-side rendering under the CSP', async ({ prepareApp, browser }) => {
	const app = await (await prepareApp({ command })).start();
	const [name, value] = (await app.verifiedUser(ANN)).cookie.split('=');
	const page = await browser.newPage();
	const errors = [];
	page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
	await page.context().addCookies([{ name, value, url: app.origin }]);

	await page.goto(`${app.origin}/counter`);
	await page.locator('#svelte-announcer').waitFor({ state: 'attached' });
	await page.getByText('Clicked 0 times').click();

	await until('the count', () => page.getByText('Clicked 1 times').count());
	expect(errors).toEqual([]);
});

test('the development server works with no settings, and follows .env', async ({
	onTestFinished
}) => {
	const port = await freePort();
	const vite = [
		process.execPath,
		join(ROOT, 'node_modules/vite/bin/vite.js'),
		'dev',
		`--port=${port}`
	];
	writeFileSync(join(copy, '.env'), 'APP_NAME=First');
	const server = await serve(vite, port, { cwd: copy });
	onTestFinished(() => server.stop());
	// Vite opens the port for a moment to see that it is free, well before it serves.
	await until('Vite to be ready', () => server.output.includes('ready in'));
	const ann = new Visitor(serverAt(`http://localhost:${port}`, port));
	const linkInInbox = async () =>
		(await ann.get('/dev/inbox')).html.match(/http:[^"]*verification[^"]*/)?.[0];

	expect((await ann.signUp(ANN)).status).toBe(302);
	expect((await ann.open(await until('the mail', linkInInbox))).text).toMatch(
		/^First .*is verified/
	);

	writeFileSync(join(copy, '.env'), 'APP_NAME=Second');
	const isRenamed = () =>
		ann.get('/').then(
			({ text }) => text.startsWith('Second'),
			() => false
		);
	await until('the new name', isRenamed);
});
