// What needs the real command. `on.test.ts` has the rules of events.
import { ANN, expect, test } from '../support/built.ts';
import { mailproof } from '../support/built/command.ts';

test('the command queues an event, and doctor tells of it only if it keeps failing', async ({
	app
}) => {
	await app.signUp(ANN);
	await app.outboxEmptied();
	await app.server.stop();
	const [{ id }] = await app.rows('select id from user');

	await mailproof(app, 'user', 'verify', String(id));
	expect((await mailproof(app, 'doctor')).stdout).not.toContain('events');

	await app.rows("update outbox set attempts = 3, created_at = 0 where kind = 'event'");
	expect(await mailproof(app, 'doctor')).toMatchObject({
		code: 1,
		stdout: expect.stringMatching(/fail +events +Failing: 1 event.*verified.*server stopped/)
	});
});
