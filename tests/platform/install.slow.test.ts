// These install from the registry, in copies of the project, so ./build is never disturbed.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { ANN, expect, test, until } from '../support/built.ts';
import { serverAt } from '../support/built/port-server.ts';
import { freePort } from '../support/port.ts';
import { serve } from '../support/process.ts';
import { commitWorkingTree, run } from '../support/shell.ts';
import { Visitor } from '../support/visitor.ts';

const TWO_INSTALLS_AND_A_BUILD = { timeout: 20 * 60_000 };

let scratch;
let repository;

beforeAll(async () => {
	scratch = mkdtempSync(join(tmpdir(), 'mailproof-package-'));
	repository = await commitWorkingTree(scratch);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function installAndVerifyAnn(name, source) {
	const folder = join(scratch, name);
	mkdirSync(folder);
	// With no package.json here, npm would install into any project above the temporary folder.
	await run(folder, 'npm', 'install', '--prefix', folder, source);
	expect(readdirSync(join(folder, 'node_modules'))).not.toContain('vite');

	const mailproof = join(folder, 'node_modules/.bin/mailproof');
	const port = await freePort();
	const server = await serve([mailproof, 'serve'], port, {
		cwd: folder,
		env: { PORT: String(port) }
	});
	onTestFinished(() => server.stop());
	const ann = new Visitor(serverAt(`http://localhost:${port}`, port));
	expect((await ann.get('/mailproof.css')).status).toBe(200);
	await ann.signUp(ANN);
	const link = await until('the mail', async () => {
		return /\/email-verification\/[a-z2-7]{40}/.exec((await ann.get('/dev/inbox')).html)?.[0];
	});
	await ann.get(link);
	expect(await ann.verifiedAs()).toBe(ANN);

	const stats = await promisify(execFile)(mailproof, ['stats', '--json'], {
		cwd: folder,
		env: { PATH: process.env.PATH }
	});
	expect(JSON.parse(stats.stdout).users).toBe(1);
}

test('a fresh clone packs only what runs, and it serves', TWO_INSTALLS_AND_A_BUILD, async () => {
	const clone = join(scratch, 'clone');
	await run(scratch, 'git', 'clone', repository, clone);
	mkdirSync(join(clone, 'data'));
	writeFileSync(join(clone, 'data/secret-key'), 'private');
	writeFileSync(join(clone, '.env'), 'CRON_SECRET=private');

	const [{ filename, files }] = JSON.parse(await run(clone, 'npm', 'pack', '--json'));
	const needed =
		/^(build|dist|package)\/.*(?<!\.map)$|^drizzle\/.*\.sql$|^(package\.json|README\.md|LICENSE)$/;
	const others = files.map(({ path }) => path).filter((path) => !needed.test(path));
	expect(others).toEqual([
		'deploy/cloudflare/dns.ts',
		'deploy/mailproof.service',
		'deploy/nginx.conf'
	]);

	await installAndVerifyAnn('from-tarball', join(clone, filename));
});

test('a git URL installs, and serves', TWO_INSTALLS_AND_A_BUILD, async () => {
	await installAndVerifyAnn('from-git', `git+${pathToFileURL(repository)}`);
});
