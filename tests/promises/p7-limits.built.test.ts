import {
	ACCEPTED,
	ANN,
	BO,
	describe,
	expect,
	LIMITED,
	statuses,
	test,
	times,
	until
} from '../support/built.ts';

const BEHIND_PROXY = { ADDRESS_HEADER: 'X-Forwarded-For', XFF_DEPTH: '1' };
// Some rate limits allow one more request each minute, and a slow machine may take that long.
const STOPPED_CLOCK = { NODE_OPTIONS: `--import=data:text/javascript,Date.now=()=>${Date.now()}` };
const from = (app, ip) => app.stranger({ 'x-forwarded-for': ip });

describe('P7: rate limits are exact, and hold across restarts', () => {
	test('of 30 simultaneous resends one is sent, and none after a restart', async ({ startApp }) => {
		const app = await startApp(STOPPED_CLOCK);
		const ann = await app.signUp(ANN);
		expect((await ann.get('/email-verification')).text).toContain('another message now');

		expect(statuses(await times(30, () => ann.resend()))).toEqual({ 302: 1, 429: 29 });
		await app.outboxEmptied();
		await app.restart();
		const refusals = await times(30, () => ann.resend());

		expect(statuses(refusals)).toEqual({ 429: 30 });
		expect(app.inbox.to(ANN)).toHaveLength(2);
		expect(refusals[0].headers['retry-after']).toBe('60');
		expect(refusals[0].text).toContain('try again in 1 minute');
		expect(refusals[0].text).toContain('another message in 1 minute');
		await app.passTime({ minutes: 1 });
		expect(await ann.resend()).toMatchObject(ACCEPTED);
	});

	test('the 61st sign-up from one IP is refused, whatever it says it forwards', async ({
		startApp
	}) => {
		const app = await startApp(STOPPED_CLOCK);
		const answers = await times(61, (n) => from(app, `10.0.0.${n}`).signUp(`${n}@example.com`));

		expect(statuses(answers)).toEqual({ 302: 60, 429: 1 });
		expect(await app.stranger().askForReset(ANN)).toMatchObject(LIMITED);
	});

	test('one client has one name, however its address is written', async ({ startApp }) => {
		const app = await startApp({ ...BEHIND_PROXY, IP_LIMIT_FACTOR: '0.1' });
		const clients = [
			['127.0.0.7', '127.0.0.7:51234', '::ffff:127.0.0.7', '1.2.3.4, [::ffff:7f00:7]:80'],
			['2001:db8:0:1::1', '2001:DB8:0:1:ffff::2', '[2001:db8:0:1::3]:443'],
			['2001:db8:0:2::1'],
			[undefined, 'not an address', '']
		];
		for (const [client, spellings] of clients.entries()) {
			const answers = await times(8, (n) =>
				from(app, spellings[n % spellings.length]).askForReset(`${client}.${n}@example.com`)
			);
			expect(statuses(answers), String(spellings)).toEqual({ 302: 6, 429: 2 });
		}
	});

	test('a flood of sign-ins gets 503s that cost no attempt and sign nobody out', async ({
		startApp
	}) => {
		const app = await startApp({ IP_LIMIT_FACTOR: '100' });
		const ann = await app.verifiedUser(ANN);
		// The slowest hashes that we try, so that the queue fills even if requests arrive slowly.
		await app.rows(`
			with recursive n(i) as (select 0 union all select i + 1 from n where i < 9999)
			insert into user (id, email, email_verified, password_hash, created_at)
			select i, i || '@example.com', 1, replace(password_hash, 't=2', 't=26'), 0 from n, user`);
		let guesses = 0;
		let refusal;

		// They keep coming, since a single burst can all be let in before any of it is queued.
		const guessMore = () => {
			for (let n = 0; n < 3; n++) {
				const answer = app.stranger().signIn(`${guesses++}@example.com`);
				answer.then((each) => each.status === 400 || (refusal ??= each)).catch(() => {});
			}
			return refusal;
		};
		await until('a refusal', guessMore, 120_000);

		expect(refusal.status).toBe(503);
		expect(refusal.headers['retry-after']).toBeDefined();
		expect((await ann.get('/')).text).toContain(ANN);
		expect((await app.stranger().signUp(BO)).status).toBe(503);
		expect(
			await app.rows("select 1 from rate_limit where key like 'verificationMail:%'")
		).toHaveLength(1);
	});
});
