// `mailproof/testing`, as an app's tests use it: built, and in plain Node.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SignedInUser } from '../../src/cli/testing.ts';
import { ANN, expect, test } from '../support/built.ts';
import { withEnv, type Installation } from '../support/built/command.ts';
import { launch, ROOT } from '../support/process.ts';

/** Runs a script that has `signedInUser`. It must end by itself. Returns all that it printed. */
async function run({ folder, env }: Installation, script: string): Promise<string> {
	const module = pathToFileURL(join(ROOT, 'dist/testing.js'));
	const source = `import { signedInUser } from '${module}'; ${script}`;
	const node = launch([process.execPath, '--input-type=module', '--eval', source], {
		cwd: folder,
		env
	});
	await node.exited;
	return node.output;
}

test('it makes the database, and users whom the server takes for signed in', async ({
	prepareApp
}) => {
	const app = await prepareApp({ env: { SIGN_UP: 'invited', ALLOWED_DOMAINS: 'example.org' } });
	const output = await run(
		app,
		`const before = JSON.stringify(process.env);
		const asked = [undefined, {}, { email: '${ANN}' }, { email: 'ANN@example.com' }];
		console.log(JSON.stringify(await Promise.all(asked.map((it) => signedInUser(it)))));
		if (JSON.stringify(process.env) !== before) throw new Error('The environment has changed.');`
	);
	const made: SignedInUser[] = JSON.parse(output);

	expect(new Set(made.map(({ user }) => user.id)).size).toBe(3);
	expect(made[3].user).toEqual({ id: made[2].user.id, email: ANN, emailVerified: true });
	const events = await app.rows("select payload ->> 'name' as name from outbox");
	expect(events).toEqual(Array(3).fill({ name: 'verified' }));

	await app.start();
	for (const { user, cookie, headers } of made) {
		expect(headers.cookie).toBe(`${cookie.name}=${cookie.value}`);
		expect(await app.stranger(headers).verifiedAs()).toBe(user.email);
	}
	expect((await app.stranger().signIn(ANN)).status).toBe(400);
	expect((await app.stranger(made[2].headers).deleteAccount()).text).toContain('has none yet');
});

test('it gives a disabled user no session', async ({ app }) => {
	await app.verifiedUser(ANN);
	await app.rows('update user set mailproof_disabled_at = 1');
	expect(await run(app, `await signedInUser({ email: '${ANN}' })`)).toContain(`${ANN} is disabled`);
});

test('it refuses a real site’s settings and a bad address, and creates nothing', async ({
	prepareApp
}) => {
	const app = await prepareApp();
	const site = withEnv(app, { ORIGIN: 'https://example.com', MAIL_FROM: 'app@example.com' });

	expect(await run(site, 'await signedInUser()')).toContain('only for tests, but ORIGIN is');
	expect(await run(app, "await signedInUser({ email: 'ann' })")).toContain('has no @');

	expect(existsSync(join(app.folder, 'mailproof.db'))).toBe(false);
});
