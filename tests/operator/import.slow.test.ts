// Moves users who really signed up on the benchmark's two baselines, as docs/moving.md says.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@libsql/client';
import { beforeAll, onTestFinished } from 'vitest';
import { SECRET_KEY } from '../support/app.ts';
import { ANN, BO, expect, OTHER_PASSWORD, PASSWORD, test, until } from '../support/built.ts';
import type { BuiltApp } from '../support/built/app.ts';
import { MAILPROOF, mailproof, refusal, withEnv } from '../support/built/command.ts';
import { makeReady } from '../support/built/make-build.ts';
import { freePort } from '../support/port.ts';
import { launch, ROOT, serve } from '../support/process.ts';
import { startSqld } from '../support/sqld.ts';
import { fileWith, HASH } from './import.ts';

// NFC and NFKC each change it, in different ways.
const ODD_PASSWORD = 'cafe\u0301 \ufb01ve lantern';

beforeAll(() => {
	makeReady('bench');
	// Outside Vitest, whose variables would change what Vite builds.
	const { TEST, VITEST, NODE_ENV, ...env } = process.env;
	const build = "(await import('./bench/harness/prepare.ts')).prepare()";
	const args = ['--import', 'tsx', '--input-type', 'module', '--eval', build];
	execFileSync(process.execPath, args, { cwd: ROOT, env });
}, 600_000);

/** Ann signs up and verifies, and Bo only signs up. Returns their ids. */
async function useOldApp(app: BuiltApp, baseline: string, url: string): Promise<string[]> {
	const port = await freePort();
	const origin = `http://127.0.0.1:${port}`;
	const env = { ORIGIN: origin, HOST: '127.0.0.1', PORT: `${port}`, DATABASE_URL: url, SECRET_KEY };
	const command = [process.execPath, join(ROOT, 'bench/build', baseline)];
	const old = await serve(command, port, { env: { ...env, SMTP_URL: app.inbox.url } });
	try {
		for (const [email, password] of [
			['Ann@Example.com', ODD_PASSWORD],
			[BO, PASSWORD]
		]) {
			const body = new URLSearchParams({ email, password });
			await fetch(`${origin}/signup`, { method: 'POST', body, headers: { origin } });
		}
		await until('both mails', () => app.inbox.mails.length === 2);
		const [link] = app.inbox.mails[0].text.match(/http:\S+/) ?? [];
		await fetch(`${link}`, { redirect: 'manual' });
	} finally {
		await old.stop();
	}
	const client = createClient({ url });
	const { rows } = await client.execute('select id from user order by lower(email)');
	client.close();
	return rows.map(({ id }) => String(id));
}

test.for(['lucia', 'better-auth'])('users move from %s', async (from, { prepareApp }) => {
	const app = await prepareApp();
	const [annId, boId] = await useOldApp(app, from, `file:${join(app.folder, 'old.db')}`);
	const run = (...flags: string[]) => mailproof(app, 'import', 'old.db', '--from', from, ...flags);

	expect(await mailproof(withEnv(app, { DATABASE_URL: 'file:old.db' }), 'migrate')).toMatchObject(
		refusal(/already has a table .*`mailproof import`/)
	);
	const { stdout } = await mailproof(withEnv(app, { DATABASE_URL: 'file:old.db' }), 'doctor');
	expect(stdout).toMatch(/Fix: .*`mailproof import`/);
	await mailproof(app, 'migrate');
	expect(await run('--dry-run')).toMatchObject(refusal(/1 user of 2 is unverified/));
	const { json } = await run('--unverified', 'keep', '--json');
	expect(json).toMatchObject({ imported: 2, unverified: 1, withoutPassword: 0, problems: [] });
	await app.start();

	expect((await app.stranger().signIn(ANN, OTHER_PASSWORD)).status).toBe(400);
	const ann = await app.signIn(ANN, ODD_PASSWORD);
	expect((await ann.get('/auth/check')).headers['x-user-id']).toBe(annId);
	expect(app.inbox.mails).toHaveLength(2);

	const bo = await app.signIn(BO);
	app.inbox.markRead(BO);
	await bo.resend();
	await bo.get((await app.inbox.next(BO)).link);
	expect((await bo.get('/auth/check')).headers['x-user-id']).toBe(boId);
});

test('a libSQL server is read with a token of its own, which is never printed', async ({
	prepareApp
}) => {
	const app = await prepareApp({ database: 'sqld' });
	await mailproof(app, 'migrate');
	mkdirSync(join(app.folder, 'old'));
	const old = await startSqld(join(app.folder, 'old'));
	onTestFinished(() => old.stop());
	await createClient({ url: old.url, authToken: old.authToken }).executeMultiple(`
		create table user (id, email, email_verified, password_hash);
		with recursive n (i) as (select 1 union all select i + 1 from n where i < 1100)
			insert into user select i, i || '@example.com', 1, '${HASH}' from n;`);
	const run = (url: string, env = {}) =>
		mailproof(withEnv(app, env), 'import', url, '--from', 'lucia', '--json');

	// Our own server would accept DATABASE_AUTH_TOKEN, if it were sent.
	expect(await run(`${app.sqld?.url}`)).toMatchObject(refusal(/401.*SOURCE_AUTH_TOKEN/));
	for (const url of [
		`${old.url}?authToken=hunter2`,
		`${old.url}?authToken=hunter2%0Ax`,
		`${old.url}?token=hunter2`,
		old.url.replace('//', '//ann:hunter2@')
	]) {
		const { code, stderr } = await run(url);
		expect(code).toBe(1);
		expect(stderr).not.toContain('hunter2');
	}

	const { json } = await run(old.url, { SOURCE_AUTH_TOKEN: old.readOnlyToken });
	expect(json).toMatchObject({ imported: 1100, problems: [] });
});

test('beside a busy server, and killed halfway, it loses no user', async ({ startApp }) => {
	const app = await startApp({ IP_LIMIT_FACTOR: '100' });
	const total = 20_000;
	const rows = Array.from({ length: total }, (_, n) => `old${n}@example.com,true`);
	const args = ['import', fileWith(['email,email_verified', ...rows].join('\n')), '--from', 'csv'];
	const countOld = async () =>
		(await app.rows("select count(*) as n from user where email like 'old%'"))[0].n;

	const first = launch([...MAILPROOF, ...args], { cwd: app.folder, env: app.env });
	await until('the first batch', async () => first.hasExited || (await countOld()) !== 0);
	await first.stop();
	const second = launch([...MAILPROOF, ...args], { cwd: app.folder, env: app.env });
	let signUps = 0;
	while (!second.hasExited && signUps < 300) await app.signUp(`new${signUps++}@example.com`);

	expect(await second.exited).toBe(0);
	expect(await countOld()).toBe(total);
	expect(await app.rows('select count(*) as n from user')).toEqual([{ n: total + signUps }]);
});
