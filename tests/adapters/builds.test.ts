import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { launch, ROOT } from '../support/process.ts';
import { LOCAL_SECRET } from './support/planted.ts';
import { built, expect, test } from './support/test.ts';

/** Vercel links each route to one function, and Node 22 follows those links. Each file counts once. */
function filesIn(folder) {
	const paths = readdirSync(built(folder), { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile())
		.map((entry) => realpathSync(join(entry.parentPath, entry.name)));
	return [...new Set(paths)];
}

test.for([
	'node/build',
	'node/bun-build',
	'node/.deno-deploy',
	'cloudflare',
	'vercel',
	'netlify',
	'sst',
	'azure'
])('%s holds no secret from the .env or data/ beside the source', (folder) => {
	const holding = (text) => filesIn(folder).filter((file) => readFileSync(file).includes(text));

	expect(holding('SECRET_KEY')).not.toEqual([]);
	expect(holding(LOCAL_SECRET)).toEqual([]);
});

test.for(['vercel', 'netlify', 'auto-on-vercel'])(
	'the %s function holds two native binaries: Argon2 and bcrypt',
	(target) => {
		const binaries = filesIn(target).filter((file) => file.endsWith('.node'));

		expect(binaries.sort()).toEqual([
			expect.stringMatching(/@node-rs\/argon2-/),
			expect.stringMatching(/@node-rs\/bcrypt-/)
		]);
	}
);

test('an unknown ADAPTER is refused in one line', async () => {
	const build = launch(['npm', 'run', '--silent', 'build'], {
		cwd: ROOT,
		env: { ADAPTER: 'heroku', npm_config_update_notifier: 'false' }
	});

	expect(await build.exited).toBe(1);
	expect(build.output).toBe('ADAPTER must be one of node, cloudflare, vercel, netlify.\n');
});
