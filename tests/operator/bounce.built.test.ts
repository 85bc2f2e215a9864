// `mailproof bounce`, and the report that `doctor --send-to` waits for.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
	bounceMessage,
	fromResend,
	watchReferences,
	WITH_REPORTS
} from '../mail/support/reports.ts';
import { ANN, BO, expect, test } from '../support/built.ts';
import { mailproof, withEnv } from '../support/built/command.ts';

const pipe = ({ folder, env }, input) => mailproof({ folder, env, input }, 'bounce');

test('a piped bounce reaches the visitor and the operator', async ({ startApp }) => {
	// With no SECRET_KEY, the command must find the key in the server's file.
	const app = await startApp({ ...WITH_REPORTS, SECRET_KEY: '' });
	const references = watchReferences(app);
	const ann = await app.signUp(ANN);
	const { link, token } = await app.inbox.next(ANN);
	const message = bounceMessage({ to: `bounces+${references[0]}@example.org`, returned: link });

	const noDatabase = await pipe(withEnv(app, { DATABASE_URL: 'file:missing.db' }), message);
	expect(noDatabase.code).toBe(75);
	expect(await pipe(app, message)).toMatchObject({
		code: 0,
		stdout: expect.stringMatching(/^Mail 1: bounced/)
	});

	expect((await ann.get('/email-verification')).text).toContain('came back');
	expect((await mailproof(app, 'user', 'show', ANN)).stdout).toContain('bounced (5.1.1)');
	expect((await mailproof(app, 'stats')).stdout).toMatch(/Bounces in 7 days +1/);
	expect(JSON.stringify(await app.dump())).not.toContain(token);
});

test('other messages are ignored, but a bounce waits for the real key', async ({ prepareApp }) => {
	const app = await prepareApp({ env: { SECRET_KEY: '' } });
	const ours = bounceMessage({ envelopeId: `1-1-${'0'.repeat(20)}` });

	for (const input of ['', bounceMessage({}), ours.padEnd(50_000_000)]) {
		expect(await pipe(app, input)).toMatchObject({
			code: 0,
			stdout: expect.stringMatching(/^Ignored/)
		});
	}
	expect(await pipe(app, ours)).toMatchObject({
		code: 75,
		stderr: expect.stringContaining('SECRET_KEY')
	});
	expect(existsSync(join(app.folder, 'data'))).toBe(false);
});

test('doctor shows the report about its test message, and leaves no row', async ({ startApp }) => {
	const app = await startApp({ ...WITH_REPORTS, SECRET_KEY: '' });
	const references = watchReferences(app);

	for (const [type, status] of [
		['delivered', 'ok'],
		['suppressed', 'fail']
	]) {
		app.inbox.onMessage = () =>
			void setTimeout(() => fromResend(app, references.at(-1), type), 300);
		const { json } = await mailproof(app, 'doctor', '--send-to', BO, '--json');

		expect(json.checks.at(-1)).toMatchObject({
			name: 'report',
			status,
			detail: expect.stringContaining(type)
		});
	}
	expect(app.inbox.to(BO)).toHaveLength(2);
	expect(await app.rows('select * from outbox')).toEqual([]);
});
