// The plainest app that `sv` makes, in JavaScript and with adapter-auto. The tests run in order.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { ANN, BO, expect, test, until } from '../support/built.ts';
import { COMMIT, commitWorkingTree, run } from '../support/shell.ts';
import { SvApp } from './support/sv-app.ts';

const scratch = mkdtempSync(join(tmpdir(), 'mailproof-git-'));
let app;
let repository;

const OWN_HOOK = `/** @type {import('@sveltejs/kit').Handle} */
export async function handle({ event, resolve }) {
	event.setHeaders({ 'x-seen': event.locals.user?.email ?? 'nobody' });
	return resolve(event);
}
`;

beforeAll(async () => {
	repository = await commitWorkingTree(scratch);
	app = await SvApp.create(2, '--template minimal --types jsdoc --no-add-ons');
});

afterAll(() => {
	app?.remove();
	rmSync(scratch, { recursive: true, force: true });
});

test('a git URL installs, and init joins the app’s own hook', async () => {
	app.write('src/hooks.server.js', OWN_HOOK);
	await app.commit();

	await app.run('npm', 'install', `git+${pathToFileURL(repository)}`);
	await app.run('npx', 'mailproof', 'init');

	expect(await app.run('npm', 'run', 'check')).toContain('0 errors');
	expect(await app.changedFiles()).toEqual([
		'.gitignore',
		'package-lock.json',
		'package.json',
		'src/hooks.server.js',
		'vite.config.js'
	]);
	await app.commit();
});

test.for([
	['dev', ANN],
	['preview', BO]
])('%s does the main job with nothing configured', async ([how, email]) => {
	if (how === 'preview') await app.run('npm', 'run', 'build');
	const site = await app.start(how);

	const visitor = await site.verifiedUser(email);

	expect((await visitor.get('/')).headers['x-seen']).toBe(email);
	expect((await site.stranger().get('/')).text).toContain('Welcome to SvelteKit');
	expect(await app.changedFiles()).toEqual([]);
});

test('while dev runs, the app’s own route takes the place of ours, and gives it back', async () => {
	const site = await app.start('dev');
	const signUpPage = async () => (await site.stranger().get('/signup')).text;

	app.write('src/routes/signup/+page.svelte', '<h1>We are full</h1>');
	await until('the app’s page', async () => (await signUpPage()).includes('We are full'));
	app.remove('src/routes/signup');
	await until('our page', async () => (await signUpPage()).includes('Email address'));
});

test('a route that SvelteKit counts as the same replaces ours, and a replaced page can be closed', async () => {
	const hooks = app.read('src/hooks.server.js');
	app.write(
		'src/hooks.server.js',
		hooks.replace('access: {', "$& '/[[lang]]/login': 'public', '/signup': 'verified',")
	);
	app.write('src/routes/[[lang]]/login/+page.svelte', '<h1>Our own</h1>');
	app.write('src/routes/(admin)/signup/+page.svelte', '<h1>Add a colleague</h1>');
	const stranger = (await app.start('dev')).stranger();

	expect((await stranger.get('/login')).text).toMatch(/^Our own /);
	expect((await stranger.get('/signup')).status).toBe(302);

	app.write('src/hooks.server.js', hooks);
	for (const folder of ['[[lang]]', '(admin)']) app.remove(`src/routes/${folder}`);
});

test('an app’s own /cron is closed like any new route, and its errors are its own', async () => {
	app.write('src/routes/cron/+server.js', 'export function GET() { throw new Error("Oops"); }');
	const site = await app.start('dev');
	const ann = site.stranger();
	expect((await ann.get('/cron')).status).toBe(302);

	await ann.signIn(ANN);
	expect(await ann.get('/cron')).toMatchObject({
		status: 500,
		text: expect.stringContaining('Internal Error')
	});
	await until('the error in the log', () => site.server.output.includes('Oops'));
	app.remove('src/routes/cron');
});

test('an update brings a page and a migration, and changes only the lock file', async () => {
	const before = await app.start('dev');
	const { cookie } = await before.verifiedUser('cy@example.com');
	await before.server.stop();
	const clone = join(scratch, 'clone');
	await run(scratch, 'git', 'clone', repository, clone);
	mkdirSync(join(clone, 'src/routes/colour'));
	const added = {
		'drizzle/mailproof/9999_mailproof_colour.sql':
			"alter table user add colour text default 'green';",
		'src/routes/colour/+page.svelte': '<script>let { data } = $props();</script>{data.colours}',
		'src/routes/colour/+page.server.ts': `export const load = async ({ locals }: { locals: App.Locals }) => ({
			colours: (await locals.services.db.values<[string]>('select colour from user')).map((row) => row[0]).join()
		});`
	};
	for (const [file, text] of Object.entries(added)) writeFileSync(join(clone, file), text);
	await run(clone, 'git', 'add', '--all');
	await run(clone, 'git', ...COMMIT);
	await run(clone, 'git', 'push');

	await app.run('npm', 'update', 'mailproof');
	await app.run('npm', 'run', 'build');

	const site = await app.start('preview');
	expect((await site.stranger().get('/colour', { cookie })).text).toMatch(/^green,green,green /);
	expect(await app.changedFiles()).toEqual(['package-lock.json']);
});
