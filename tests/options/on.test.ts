import { vi } from 'vitest';
import { checkEvents } from '../../src/cli/doctor/events.ts';
import { checkOutbox } from '../../src/cli/doctor/outbox.ts';
import { doDueWork, startBackground } from '../../src/lib/server/background.ts';
import { leaseDueEvents, queueEvent } from '../../src/lib/server/events/queue.ts';
import { HANDLERS_AT_ONCE, runEvent } from '../../src/lib/server/events/run.ts';
import { gatherStats } from '../../src/lib/server/flows/operator/gather-stats.ts';
import {
	dropMail,
	listMail,
	retryMail
} from '../../src/lib/server/flows/operator/manage-outbox.ts';
import { deleteUser, verifyUser } from '../../src/lib/server/flows/operator/manage-user.ts';
import { sweep } from '../../src/lib/server/flows/operator/sweep.ts';
import { SENDS_AT_ONCE } from '../../src/lib/server/mail/transport.ts';
import type { Options } from '../../src/lib/server/options.ts';
import { start as startServer } from '../../src/lib/server/platform/server.ts';
import { start as startFunction } from '../../src/lib/server/platform/serverless.ts';
import { SECRET_KEY } from '../support/app.ts';
import type { InProcessApp } from '../support/in-process/app.ts';
import {
	ANN,
	BO,
	CY,
	DEAD_LINK,
	describe,
	expect,
	expectToLoseRace,
	OTHER_PASSWORD,
	reasonOf,
	test,
	times,
	until
} from '../support/test.ts';
import { respond } from '../support/in-process/sveltekit.ts';
import type { Visitor } from '../support/visitor.ts';

const CRON = { authorization: 'Bearer secret' };

const WELCOME: Options = {
	on: { verified: ({ userId }, { send }) => send('welcome', { id: userId }) },
	mail: { welcome: () => ({ subject: 'Welcome', intro: 'Hello.' }) }
};

/** Gives the app every handler, and returns the list of what they have handled. */
function listen(
	app: InProcessApp,
	first: (event: { userId: string }) => unknown = () => {}
): object[] {
	const handled: object[] = [];
	const note = (name: string) => async (event: { userId: string }) => {
		await first(event);
		handled.push({ name, ...event });
	};
	app.services.options.on = {
		verified: note('verified'),
		addressChanged: note('addressChanged'),
		deleted: note('deleted')
	};
	return handled;
}

function breakDown(): never {
	throw new Error('Billing is down.');
}

const hang = () => new Promise(() => {});
const eventRows = (app: InProcessApp) => app.rows("select * from outbox where kind = 'event'");

async function idOf(app: InProcessApp, visitor: Visitor): Promise<string> {
	return (await app.userOf(visitor))?.id ?? '';
}

async function failAgain(app: InProcessApp, attempts: number): Promise<void> {
	for (let attempt = 0; attempt < attempts; attempt++) {
		await app.passTime({ minutes: 15 });
		expect(await app.runEvents()).toBe(1);
	}
}

/** Time limits are timers, which `passTime` does not move. Closing the app brings back real ones. */
function takeOverTimers(): void {
	const now = Date.now();
	vi.useRealTimers().useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], now });
}

describe('what fires', () => {
	test('a user’s whole life, in order, even once the user is gone', async ({ app }) => {
		const handled = listen(app);
		const ann = await app.verifiedUser(ANN);
		const userId = await idOf(app, ann);
		await app.changeAddress(ann, BO);
		await ann.submit((await app.undoMail(ANN)).link, OTHER_PASSWORD);
		await ann.deleteAccount(OTHER_PASSWORD);
		expect(JSON.stringify((await eventRows(app)).at(-1))).not.toContain('@');

		await app.runEvents();

		expect(handled).toEqual([
			{ name: 'verified', userId, email: ANN },
			{ name: 'addressChanged', userId, email: BO },
			{ name: 'addressChanged', userId, email: ANN },
			{ name: 'deleted', userId }
		]);
		expect(await eventRows(app)).toEqual([]);
	});

	test('a new password verifies a new user, and the app never hears of the claim', async ({
		app
	}) => {
		const handled = listen(app);
		await app.signUp(ANN);
		const owner = app.stranger();
		await owner.submit((await app.inbox.next(ANN)).link, OTHER_PASSWORD);

		await app.runEvents();

		expect(handled).toEqual([{ name: 'verified', userId: await idOf(app, owner), email: ANN }]);
	});

	test('of two clicks at once, only the winner fires', async ({ app }) => {
		const handled = listen(app);
		const ann = await app.signUp(ANN);
		const { link } = await app.inbox.next(ANN);

		await expectToLoseRace(app, DEAD_LINK, {
			request: () => ann.get(link),
			rival: () => ann.twin().get(link)
		});

		await app.runEvents();
		expect(handled).toHaveLength(1);
	});

	test('a verification wakes the server only if there is a handler for it', async ({ app }) => {
		const wake = vi.spyOn(app.services, 'sendMailSoon');
		app.services.options.on = { deleted: () => {} };
		await app.verifiedUser(ANN);
		expect(await eventRows(app)).toEqual([]);
		expect(wake).toHaveBeenCalledTimes(1);

		listen(app);
		await app.verifiedUser(BO);
		expect(wake).toHaveBeenCalledTimes(3);
	});
});

describe('the command, which knows no handlers', () => {
	async function verifyAndDelete(app: InProcessApp): Promise<string> {
		const userId = await idOf(app, await app.signUp(ANN));
		await verifyUser(app.services, userId);
		await deleteUser(app.services, userId, { force: false });
		await deleteUser(app.services, await idOf(app, await app.signUp(BO)), { force: false });
		return userId;
	}

	test('fires for a user, and not for a claim that it deletes', async ({ app }) => {
		const userId = await verifyAndDelete(app);
		const handled = listen(app);

		await sweep(app.services);
		await app.runEvents();

		expect(handled).toEqual([
			{ name: 'verified', userId, email: ANN },
			{ name: 'deleted', userId }
		]);
	});

	test('a server passes over an event that it has no handler for', async ({ app }) => {
		await verifyAndDelete(app);
		const deleted = vi.fn();
		app.services.options.on = { deleted };

		await app.runEvents();

		expect(deleted).toHaveBeenCalledOnce();
		expect(await eventRows(app)).toEqual([]);
	});

	test('a server with no handlers leaves an event that another server is running', async ({
		app
	}) => {
		await verifyAndDelete(app);
		await app.rows("update outbox set due_at_ms = due_at_ms + 45000 where kind = 'event'");

		await sweep(app.services);

		expect(await eventRows(app)).toHaveLength(2);
	});

	test('a server with no handlers never looks for events, and its sweep deletes them', async ({
		app
	}) => {
		await verifyAndDelete(app);
		app.services.options.on = { verified: undefined };
		const server = startBackground(app.services);
		await until('the notice', () => app.inbox.to(ANN).length);
		await server.stop();
		await doDueWork(app.services, { rounds: 1 });
		expect(await eventRows(app)).toMatchObject([{ attempts: 0 }, { attempts: 0 }]);
		await app.signUp(CY);

		await sweep(app.services);

		expect(await app.rows('select recipient from outbox')).toEqual([{ recipient: CY }]);
	});
});

describe('a handler that fails', () => {
	test('holds back only its own user, and is never given up', async ({ app }) => {
		let brokenFor = '';
		const handled = listen(app, ({ userId }) => userId === brokenFor && breakDown());
		const ann = await app.verifiedUser(ANN);
		brokenFor = await idOf(app, ann);
		await ann.deleteAccount();
		await app.verifiedUser(BO);

		expect(await app.runEvents()).toBe(2);
		expect(handled).toMatchObject([{ email: BO }]);
		expect(await app.runEvents()).toBe(0);
		expect(app.log).toMatch(/"warn","event":"handler".*"name":"verified".*Billing is down/);
		await app.passTime({ seconds: 7 });
		expect(await app.runEvents()).toBe(1);

		await app.passTime({ days: 400 });
		await failAgain(app, 2);
		await sweep(app.services);
		expect(app.log).toContain('"error","event":"handler"');

		brokenFor = '';
		await app.passTime({ minutes: 15 });
		await app.runEvents();
		expect(handled).toMatchObject([{ email: BO }, { email: ANN }, { name: 'deleted' }]);
	});

	test('is reported by doctor from its third attempt', async ({ app }) => {
		listen(app, breakDown);
		const userId = await idOf(app, await app.verifiedUser(ANN));
		for (let attempt = 0; attempt < 3; attempt++) {
			expect(await checkEvents(app.services)).toEqual([]);
			await app.runEvents();
			await app.passTime({ minutes: 1 });
		}

		const detail = `Failing: 1 event. The oldest is verified for the user ${userId}: Billing is down.`;
		expect(await checkEvents(app.services)).toMatchObject([{ status: 'warn', detail }]);
		await app.passTime({ minutes: 15 });
		expect(await checkEvents(app.services)).toMatchObject([{ status: 'fail', detail }]);
	});

	test('by hanging is left after 20 s, and tried again', async ({ app }) => {
		const started = new Promise<void>((resolve) => listen(app, () => (resolve(), hang())));
		await app.verifiedUser(ANN);
		takeOverTimers();

		const running = app.runEvents();
		await started;
		vi.advanceTimersByTime(20_000);
		await running;

		expect(await eventRows(app)).toMatchObject([{ reply: 'The handler took too long.' }]);
		const handled = listen(app);
		await app.passTime({ seconds: 7 });
		await app.runEvents();
		expect(handled).toHaveLength(1);
	});
});

describe('several servers, and crashes', () => {
	test('servers that look at once run each event once', async ({ app }) => {
		const handled = listen(app);
		for (const email of [ANN, BO]) await (await app.verifiedUser(email)).deleteAccount();

		await times(4, () => app.runEvents());

		expect(handled).toHaveLength(4);
	});

	test('an event that ran but was not recorded runs again, before the next', async ({ app }) => {
		const handled = listen(app);
		await (await app.verifiedUser(ANN)).deleteAccount();
		await app.rows(
			"create trigger crash before delete on outbox begin select raise(abort, 'crash'); end"
		);
		await app.runEvents();
		await app.rows('drop trigger crash');
		expect(await app.runEvents()).toBe(0);

		await app.passTime({ seconds: 45 });
		await app.runEvents();

		expect(handled).toMatchObject([
			{ name: 'verified' },
			{ name: 'verified' },
			{ name: 'deleted' }
		]);
	});

	test('a server that has lost its lease records nothing', async ({ app }) => {
		listen(app);
		await app.verifiedUser(ANN);
		const [stale] = await leaseDueEvents(app.services.db, 1);
		await app.passTime({ seconds: 45 });
		await leaseDueEvents(app.services.db, 1);
		const before = await eventRows(app);

		await runEvent(app.services, stale);
		listen(app, breakDown);
		await runEvent(app.services, stale);

		expect(await eventRows(app)).toEqual(before);
	});
});

describe('events are not mail', () => {
	test('a pause of the mail neither holds, hurries nor gives up an event', async ({ app }) => {
		listen(app, breakDown);
		await app.verifiedUser(ANN);
		await failAgain(app, 8);
		const handled = listen(app);
		await app.verifiedUser(BO);
		await app.rows("update outbox set created_at = 0 where kind = 'event'");
		const before = await eventRows(app);

		await app.inbox.stop();
		await app.signUp(CY);
		await app.rows('update outbox set due_at_ms = 0 where recipient = ?', CY);
		await app.sendMail();
		await app.rows('update outbox set due_at_ms = 0 where recipient = ?', CY);
		await app.passTime({ seconds: 30 });
		expect(await app.leaseMail()).toMatchObject([{ recipient: CY, isProbe: true }]);

		expect(await eventRows(app)).toEqual(before);
		await app.runEvents();
		expect(handled).toMatchObject([{ email: BO }]);
	});

	test('an operator’s mail commands neither show nor touch them', async ({ app }) => {
		const { services } = app;
		listen(app, breakDown);
		await app.verifiedUser(ANN);
		await failAgain(app, 8);
		const before = await eventRows(app);
		const id = Number(before[0].id);

		expect((await gatherStats(services)).mail).toMatchObject({
			queued: 0,
			oldestQueuedSeconds: null
		});
		expect(await listMail(services, { all: false, limit: 9 })).toEqual({ total: 0, mail: [] });
		expect(await listMail(services, { all: true, limit: 9 })).toMatchObject({ total: 1 });
		expect(await retryMail(services, [])).toEqual({ ok: true, retried: 0, queued: 0 });
		expect(reasonOf(await retryMail(services, [id]))).toContain('No unsent message');
		expect(reasonOf(await dropMail(services, [id]))).toContain('No unsent message');
		expect(await checkOutbox(services)).toMatchObject([{ status: 'ok' }]);
		expect(await eventRows(app)).toEqual(before);

		await app.signUp(BO);
		await app.passTime({ hours: 1 });
		expect(await checkOutbox(services)).toMatchObject([
			{ detail: expect.stringContaining('1 message') }
		]);
	});

	test('slow handlers take none of the mail’s slots, and a clean stop waits for them', async ({
		app
	}) => {
		const releases: (() => void)[] = [];
		const handled = listen(app, () => new Promise<void>((resolve) => releases.push(resolve)));
		await times(SENDS_AT_ONCE, (index) =>
			app.services.db.batch([
				queueEvent(app.services.db, { name: 'deleted', data: { userId: `user${index}` } })
			])
		);
		const server = startBackground(app.services);
		await until('the handlers', () => releases.length);

		await app.signUp(ANN);
		server.wake();
		await until('the mail', () => app.inbox.to(ANN).length);
		expect(releases).toHaveLength(HANDLERS_AT_ONCE);

		const stopping = server.stop();
		setTimeout(() => releases.forEach((release) => release()), 200);
		await stopping;
		expect(handled).toHaveLength(HANDLERS_AT_ONCE);
		expect(await eventRows(app)).toHaveLength(SENDS_AT_ONCE - HANDLERS_AT_ONCE);
	});
});

describe('/cron and mail from a handler', () => {
	test('one call runs the handler and sends its mail', async ({ startApp }) => {
		const app = await startApp({ CRON_SECRET: 'secret' }, { options: WELCOME });
		await app.verifiedUser(ANN);

		const { html } = await app.stranger().get('/cron', CRON);

		expect(JSON.parse(html)).toMatchObject({ eventAttempts: 1, mailAttempts: 1 });
		expect(app.inbox.to(ANN).at(-1)?.subject).toBe('Welcome');
	});

	test('a handler that hangs keeps neither the mail nor the answer', async ({ startApp }) => {
		const app = await startApp({ CRON_SECRET: 'secret' });
		listen(app, hang);
		await app.verifiedUser(ANN);
		await app.signUp(BO);
		takeOverTimers();

		const answer = app.stranger().get('/cron', CRON);
		await until('the mail', () => app.log.match(/"status":"sent"/g)?.length === 2);
		vi.advanceTimersByTime(19_000);

		expect(JSON.parse((await answer).html)).toMatchObject({ eventAttempts: 1, mailAttempts: 1 });
	});

	test('no handler starts just before the deadline', async ({ app }) => {
		const handled = listen(app);
		await app.verifiedUser(ANN);

		await doDueWork(app.services, { rounds: 1, deadlineMs: performance.now() + 4000 });

		expect(handled).toEqual([]);
	});

	test('a welcome for a user who has left is dropped, and does not fail for ever', async ({
		startApp
	}) => {
		const app = await startApp({}, { options: WELCOME });
		await (await app.verifiedUser(ANN)).deleteAccount();

		await app.runEvents();

		expect(await eventRows(app)).toEqual([]);
		expect(await app.sendMail()).toMatchObject([{ subject: expect.stringContaining('deleted') }]);
	});

	test('mail to any other unknown user is an error', async ({ app }) => {
		const on: Options['on'] = { verified: (_, { send }) => send('welcome', { id: 'nobody' }) };
		Object.assign(app.services.options, WELCOME, { on });
		await app.verifiedUser(ANN);

		await app.runEvents();

		expect(app.log).toContain('no user has the id nobody');
	});
});

describe('on the real platforms, a click leads to the handler’s mail', () => {
	async function prepare(app: InProcessApp) {
		const { cookie = '' } = await app.signUp(ANN);
		const path = new URL((await app.inbox.next(ANN)).link).pathname;
		const own = { ORIGIN: app.origin, SMTP_URL: app.inbox.url, SECRET_KEY };
		return {
			env: { ...app.database.env, ...own },
			click: { method: 'GET', path, headers: { cookie } }
		};
	}

	test('a server', async ({ app }) => {
		const { env, click } = await prepare(app);
		for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
		const runtime = await startServer(WELCOME).finally(vi.unstubAllEnvs);
		const { services } = await runtime.open(undefined);
		try {
			await respond(services, click);
			await until('the welcome', () => app.inbox.to(ANN).at(-1)?.subject === 'Welcome', 20_000);
		} finally {
			await Reflect.get(globalThis, 'stopMailproof')();
			Reflect.deleteProperty(globalThis, 'stopMailproof');
		}
	});

	test('a function, after its response', async ({ startApp }) => {
		const app = await startApp({}, { database: 'sqld' });
		const { env, click } = await prepare(app);
		const waitUntil = vi.fn();
		const runtime = await startFunction(WELCOME);
		const { services, ready, finish } = await runtime.open({
			env,
			ctx: { waitUntil }
		});

		await ready;
		await respond(services, click);
		await finish?.();
		await waitUntil.mock.calls[0][0];

		expect(app.inbox.to(ANN).at(-1)?.subject).toBe('Welcome');
	});
});
