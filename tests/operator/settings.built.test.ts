import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ANN, describe, expect, test, until } from '../support/built.ts';

test('a bad setting stops the server with one line', async ({ startApp }) => {
	await expect(startApp({ ORIGIN: 'localhost' })).rejects.toThrow(
		/exited:\nCan't start: ORIGIN must .*\n$/
	);
	await expect(
		startApp({ ORIGIN: 'https://app.example', MAIL_FROM: ANN, SECRET_KEY: undefined })
	).rejects.toThrow(/exited:\nCan't start: SECRET_KEY must .*\n$/);
});

test('an HTTPS origin with no ADDRESS_HEADER gets a warning', async ({ startApp }) => {
	const app = await startApp({ ORIGIN: 'https://app.example', MAIL_FROM: ANN });
	await until('the warning', () => /"warn".*ALL VISITORS SHARE THE LIMITS/.test(app.log));
	expect((await app.stranger().get('/')).headers['strict-transport-security']).toMatch(
		/^max-age=\d{8}/
	);
});

describe('the .env file', () => {
	const ENV_FILE =
		'APP_NAME = "Café #1"\r\n# It\'s a comment\r\n\r\n  export PASSWORD_MIN_LENGTH=12\r\nPORT=1';

	test.for([
		['UTF-8 with a BOM', Buffer.from(`\ufeff${ENV_FILE}`)],
		['UTF-16 LE', Buffer.from(`\ufeff${ENV_FILE}`, 'utf16le')],
		['UTF-16 BE', Buffer.from(`\ufeff${ENV_FILE}`, 'utf16le').swap16()]
	])('a .env in %s works, and the environment comes first', async ([, bytes], { prepareApp }) => {
		const app = await prepareApp();
		writeFileSync(join(app.folder, '.env'), bytes);
		await app.start();

		expect((await app.stranger().get('/signup')).text).toMatch(/^Café #1 .*At least 12 characters/);
		expect((await app.stranger().signUp(ANN, 'elevenchars')).text).toContain('at least 12');
	});

	test('the app’s own values may have a "#" or several lines', async ({ prepareApp }) => {
		const app = await prepareApp();
		const own = 'COLOUR=a#b\nPEM="-----BEGIN\nAPP_NAME=Wrong\n-----END"\n';
		writeFileSync(join(app.folder, '.env'), `${own}MAILPROOF_PASSWORD_MIN_LENGTH=12`);
		await app.start();

		expect((await app.stranger().get('/signup')).text).toMatch(/^Mailproof .*At least 12/);
	});

	test.for([
		[Buffer.from(ENV_FILE, 'latin1'), '.env is not in UTF-8 or UTF-16'],
		['APP_NAME=Acme\nSMTP_URL smtp://mail.example\n', '.env, line 2: write it as NAME=value'],
		['CRON_SECRET=abc#def', '.env, line 1: put quotes around a value with "#"']
	])('a .env that can’t be read is named: %#', async ([bytes, message], { prepareApp }) => {
		const app = await prepareApp();
		writeFileSync(join(app.folder, '.env'), bytes);

		await expect(app.start()).rejects.toThrow(message);
	});
});

test('the adapter gets MAILPROOF_ORIGIN too', async ({ prepareApp }) => {
	const app = await prepareApp();
	Object.assign(app.env, { MAILPROOF_ORIGIN: app.origin, ORIGIN: 'https://other.example' });
	await app.start();

	expect((await app.stranger().signUp(ANN)).status).toBe(302);
});

test.for(['user', 'Session', 'migration'])(
	'a database that has the app’s own %s table is refused, and left alone',
	async (table, { prepareApp }) => {
		const app = await prepareApp();
		await app.rows(`create table ${table} (id)`);

		await expect(app.start()).rejects.toThrow(
			/already has a table .*`mailproof import`.* MAILPROOF_DATABASE_URL\.\n$/
		);
		expect(await app.dump()).toEqual({ [table]: [] });
	}
);
