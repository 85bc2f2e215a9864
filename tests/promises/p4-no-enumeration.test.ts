import { invite } from '../../src/lib/server/flows/operator/manage-invitations.ts';
import { describe, expect, OTHER_PASSWORD, test } from '../support/test.ts';

// The same length, so that even Content-Length must match.
const TAKEN = 'used@example.com';
const FREE = 'free@example.com';
const CLAIMED = 'half@example.com';

const FORM_ID = /\b[0-9a-f]{32}\b/g;

/** Everything that a stranger sees, without the address, random values and times. */
function seen(answers, email) {
	const name = email.split('@')[0];
	return answers.map(({ status, headers, html }) => {
		const varying = ['date', 'etag', 'content-length', 'retry-after'];
		const shown = Object.entries(headers).map(([key, value]) =>
			varying.includes(key) ? key : [key, value]
		);
		return JSON.stringify({ status, shown, html })
			.replace(new RegExp(`${name}(@|%40)`, 'g'), 'NAME@')
			.replace(/session=[a-z2-7]{40}/, 'session=VALUE')
			.replace(FORM_ID, 'ID')
			.replace(/in \d+ (seconds?|minutes?)/g, 'in A WHILE');
	});
}

async function compare(addresses, probe) {
	const views = [];
	for (const email of addresses) views.push(seen(await probe(email), email));
	for (const view of views.slice(1)) expect(view).toEqual(views[0]);
}

describe('P4: nothing tells a stranger whether an address has an account', () => {
	test('sign-up, and all that a claim can do next', async ({ app }) => {
		await app.verifiedUser(TAKEN);
		await app.passTime({ days: 1 });

		await compare([TAKEN, FREE], async (email) => {
			const stranger = app.stranger();
			const answers = [await stranger.signUp(email, OTHER_PASSWORD), await stranger.get('/')];
			await app.outboxEmptied();
			answers.push(await stranger.get('/email-verification'));
			answers.push(await stranger.enterCode('00000000'));
			answers.push(await stranger.resend());
			answers.push(await app.stranger().signIn(email, OTHER_PASSWORD));
			for (let n = 0; n < 4; n++) answers.push(await app.stranger().signUp(email));
			expect(answers.at(-1).status).toBe(429);
			return answers;
		});

		expect((await app.inbox.next(TAKEN)).subject).toMatch(/already have an account/);
		expect((await app.inbox.next(FREE)).subject).toMatch(/Verify/);
	});

	test('sign-in and reset, up to their limits', async ({ app }) => {
		await app.verifiedUser(TAKEN);
		await app.signUp(CLAIMED);

		await compare([TAKEN, FREE, CLAIMED], async (email) => {
			const answers = [];
			const stranger = () => app.strangerAt('192.0.2.1');
			for (let n = 0; n < 11; n++) answers.push(await stranger().signIn(email, OTHER_PASSWORD));
			for (let n = 0; n < 6; n++) answers.push(await stranger().askForReset(email));
			expect([answers[10].status, answers[16].status]).toEqual([429, 429]);
			return answers;
		});

		expect((await app.inbox.next(TAKEN, /Reset/)).link).toContain('/password-reset/');
		for (const email of [FREE, CLAIMED]) {
			expect((await app.inbox.next(email, /No account here/)).text).toContain('finish signing up');
		}
	});

	test('sign-up, reset, then sign-in with the sign-up’s password', async ({ app }) => {
		await app.verifiedUser(TAKEN);

		await compare([TAKEN, FREE], async (email) => {
			await app.signUp(email, OTHER_PASSWORD);
			await app.resetMail(email, /Reset|No account/);
			const answer = await app.stranger().signIn(email, OTHER_PASSWORD);
			expect(answer.status).toBe(302);
			return [answer];
		});
	});

	test('a change of address', async ({ app }) => {
		await app.verifiedUser(TAKEN);
		await app.passTime({ days: 1 });

		await compare([TAKEN, FREE], async (email) => {
			const stranger = await app.verifiedUser(email.replace('.com', '.org'));
			const answer = await stranger.askToChange(email);
			await app.outboxEmptied();
			return [answer, await stranger.get('/email-verification')];
		});

		expect((await app.inbox.next(TAKEN)).text).toContain('Neither account has changed');
	});

	test('another claim’s page stays the same when the owner verifies', async ({ app }) => {
		const stranger = await app.signUp(FREE, OTHER_PASSWORD);
		await app.inbox.next(FREE);
		await app.outboxEmptied();
		const before = await stranger.get('/email-verification');

		await app.verifiedUser(FREE);

		expect((await stranger.get('/email-verification')).html.replace(FORM_ID, '')).toBe(
			before.html.replace(FORM_ID, '')
		);
	});
});

test.for([{ SIGN_UP: 'invited' }, { ALLOWED_DOMAINS: 'example.org' }])(
	'P4: with %j, nothing tells a stranger who is invited',
	async (env, { startApp }) => {
		const INVITED = 'good@example.com';
		const app = await startApp(env);
		await invite(app.services, [TAKEN, INVITED, 'used@example.net']);
		await app.verifiedUser(TAKEN);
		const member = await app.verifiedUser('used@example.net');
		await app.passTime({ days: 1 });

		await compare([TAKEN, INVITED, FREE], async (email) => {
			const claim = app.stranger();
			const answers = [await claim.signUp(email, OTHER_PASSWORD), await member.askToChange(email)];
			for (let n = 0; n < 6; n++) answers.push(await app.stranger().askForReset(email));
			await app.outboxEmptied();
			answers.push(await claim.get('/email-verification'), await claim.enterCode('00000000'));
			answers.push(await claim.resend(), await member.get('/email-verification'));
			answers.push(await app.stranger().signIn(email, OTHER_PASSWORD));
			for (let n = 0; n < 4; n++) answers.push(await app.stranger().signUp(email));
			expect([answers[7].status, answers.at(-1).status]).toEqual([429, 429]);
			await member.cancelChange();
			await app.passTime({ hours: 3 });
			return answers;
		});

		await app.inbox.next(INVITED, /Verify/);
		await app.inbox.next(FREE, /not invited/);
	}
);
