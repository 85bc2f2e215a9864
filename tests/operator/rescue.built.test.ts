import { ANN, BO, expect, OTHER_PASSWORD, test } from '../support/built.ts';
import { mailproof, refusal } from '../support/built/command.ts';

test('an operator follows the steps for a stolen account', async ({ app }) => {
	const user = (...args) => mailproof(app, 'user', ...args);
	const thief = await app.verifiedUser(ANN);
	await app.changeAddress(thief, BO);

	const { stdout } = await user('show', ANN);
	const [, id] = stdout.match(/^Former user (\w+): now bo@.*\n {2}Left ann@example.com on /m);
	expect((await user('disable', id)).stdout).toBe(`Disabled ${BO} (${id}).\n`);
	expect(await thief.verifiedAs()).toBeUndefined();
	expect((await user('set-address', id, ANN)).stdout).toContain(`user enable ${id}\` will mail`);
	expect((await user('enable', id)).stdout).toContain(`A reset link for ${ANN} is queued.`);

	const ann = app.stranger();
	await ann.submit((await app.inbox.next(ANN, /Set a password/)).link, OTHER_PASSWORD);
	expect(await ann.verifiedAs()).toBe(ANN);
});

test('list gives the next page’s command, and verify checks the address', async ({ app }) => {
	await app.signUp(ANN);
	await app.signUp(BO);

	const { stdout } = await mailproof(app, 'user', 'list', '--limit', '1');
	const [, id, next] = stdout.match(/^(\w+) +bo@.*: not verified.*\nNext page: mailproof (.*)\n$/);
	expect((await mailproof(app, ...next.split(' '), '--json')).json).toMatchObject({
		users: [{ email: ANN, emailVerified: false, disabledAt: null }],
		next: null
	});
	expect(await mailproof(app, 'user', 'verify', id, '--address', ANN)).toMatchObject(
		refusal(/is for bo@example.com now/)
	);
});
