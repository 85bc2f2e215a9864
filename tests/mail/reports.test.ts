// What a provider's webhook tells us after a message has left, and who gets to see it.
import { describeMail } from '../../src/cli/outbox.ts';
import { Unavailable } from '../../src/lib/server/errors.ts';
import { gatherStats } from '../../src/lib/server/flows/operator/gather-stats.ts';
import { listMail } from '../../src/lib/server/flows/operator/manage-outbox.ts';
import { sweep } from '../../src/lib/server/flows/operator/sweep.ts';
import {
	ACCEPTED,
	ANN,
	BO,
	CY,
	describe,
	expect,
	OTHER_PASSWORD,
	test as base
} from '../support/test.ts';
import {
	basic,
	fromPostmark,
	fromResend,
	MAIL_EVENTS_SECRET,
	postReport,
	resendBounce,
	resendEvent,
	signed,
	watchReferences,
	WITH_REPORTS
} from './support/reports.ts';

const CAME_BACK = 'came back';

const test = base.extend({
	app: async ({ startApp }, use) => use(await startApp(WITH_REPORTS)),
	/** Sends what is queued, and returns the last message's reference. */
	send: async ({ app }, use) => {
		const references = watchReferences(app);
		await use(async () => (await app.sendMail(), references.at(-1)));
	}
});

const bounce = (app, reference) => fromResend(app, reference, 'bounced', resendBounce());
const fates = (app) => app.rows('select fate, fate_code from outbox order by id');
const resend =
	(...event) =>
	(app, reference) =>
		fromResend(app, reference, ...event);
const postmark = (RecordType, Type, Details) => (app, reference) =>
	fromPostmark(app, reference, { RecordType, Type, Details });

const NO_MAILBOX = [
	['Resend', resend('bounced', resendBounce())],
	['Resend, with no code', resend('bounced', resendBounce('Permanent', 'NoEmail', 'at 10.5.7.1'))],
	['Postmark', postmark('Bounce', 'HardBounce', 'smtp;550 5.1.1 No such user')],
	['Postmark, a bad address', postmark('Bounce', 'BadEmailAddress')]
];

const OTHERS = [
	['delivered', resend('delivered')],
	['delayed', resend('delivery_delayed')],
	['complained', resend('complained')],
	['suppressed', resend('suppressed')],
	['suppressed', resend('bounced', resendBounce('Permanent', 'Suppressed', ''))],
	['blocked', resend('bounced', resendBounce('Transient'))],
	['blocked', resend('bounced', resendBounce('Permanent', 'ContentRejected', ''))],
	['blocked', resend('bounced', resendBounce('Permanent', 'General', '550 5.7.1 Spam'))],
	['delivered', postmark('Delivery')],
	['complained', postmark('SpamComplaint', 'SpamComplaint')],
	['blocked', postmark('Bounce', 'Blocked')],
	['blocked', postmark('Bounce', 'HardBounce', 'smtp;554 5.7.1 Spam')],
	[null, postmark('Bounce', 'AutoResponder')],
	['blocked', postmark('Bounce', 'HardBounce', 'smtp;550 5.0.0 Rejected as spam')],
	['blocked', resend('bounced', resendBounce('Permanent', 'General', '554 5.2.0 Spam'))],
	[null, postmark('Open')],
	[null, resend('clicked')]
];

test.for(NO_MAILBOX)(
	'a visitor corrects an address that bounced: %s',
	async ([, report], { app, send }) => {
		const ann = await app.signUp('anm@example.com');

		expect((await report(app, await send())).status).toBe(200);

		const page = await ann.get('/email-verification');
		expect(page.text).toContain(CAME_BACK);
		expect(page.html).toContain('<details open');
		await ann.correctAddress(ANN);
		const { link } = await app.inbox.next(ANN);
		expect((await ann.get('/email-verification')).text).not.toContain(CAME_BACK);
		expect(await ann.get(link)).toMatchObject(ACCEPTED);
	}
);

test.for(OTHERS)(
	'only the operator learns that mail was %s: %#',
	async ([fate, report], { app, send }) => {
		await app.verifiedUser(ANN);
		for (const email of [ANN, BO]) {
			const stranger = await app.signUp(email, OTHER_PASSWORD);
			const reference = await send();
			const before = await stranger.get('/email-verification');

			expect((await report(app, reference)).status).toBe(200);

			const after = await stranger.get('/email-verification');
			expect(after.text).toBe(before.text);
			expect(after.html).not.toContain('<details open');
			expect((await fates(app)).at(-1).fate).toBe(fate);
		}
	}
);

describe('a report changes nothing', () => {
	test('without the right proof', async ({ app, send }) => {
		await app.signUp(ANN);
		const body = resendEvent(await send(), 'bounced', resendBounce());
		const before = await app.dump();

		for (const [provider, proof] of [
			['resend', {}],
			['resend', signed(body, { key: Buffer.from('another key') })],
			['resend', signed(`${body} `)],
			['resend', signed(body, { age: 301 })],
			['resend', signed(body, { age: -301 })],
			['resend', basic()],
			['postmark', {}],
			['postmark', basic('')],
			['postmark', basic(`${MAIL_EVENTS_SECRET}x`)]
		]) {
			expect((await postReport(app, provider, body, proof)).status).toBe(401);
		}
		expect(await app.dump()).toEqual(before);
	});

	test('with a made-up reference, or a body that we can’t use', async ({ app, send }) => {
		await app.signUp(ANN);
		const own = await send();
		await app.signUp(BO);
		await send();
		const before = await app.dump();

		const madeUp = [own.replace(/^1/, '2'), own.replace('-1-', '-2-'), `1-1-${'0'.repeat(20)}`];
		for (const reference of [...madeUp, own.replace(/^1/, '9'), own.slice(0, -1), '', 1]) {
			expect((await bounce(app, reference)).status).toBe(200);
		}
		for (const body of ['', 'null', '[]', '{"type":']) {
			expect((await postReport(app, 'resend', body, signed(body))).status).toBe(200);
			expect((await postReport(app, 'postmark', body, basic())).status).toBe(200);
		}
		const huge = await fromResend(app, own, 'delivered', { subject: 'x'.repeat(300_000) });
		expect(huge.status).toBe(413);
		expect(await app.dump()).toEqual(before);
	});

	test('while MAIL_EVENTS_SECRET is not set, or is not one of Resend’s', async ({ startApp }) => {
		const off = await startApp();
		expect((await bounce(off, '')).status).toBe(404);
		expect((await postReport(off, 'postmark', '{}', basic(''))).status).toBe(404);

		const app = await startApp({ MAIL_EVENTS_SECRET: '!'.repeat(32) });
		const emptyKey = signed('{}', { key: Buffer.alloc(0) });
		expect((await postReport(app, 'resend', '{}', emptyKey)).status).toBe(401);
	});
});

test('one right signature among several is enough', async ({ app }) => {
	const proof = signed('{}');
	proof['svix-signature'] = `v1,AAAA ${proof['svix-signature']}`;

	expect((await postReport(app, 'resend', '{}', proof)).status).toBe(200);
});

test('while the database fails, the provider is asked to try again', async ({ app, send }) => {
	await app.signUp(ANN);
	const reference = await send();
	const failing = () => Promise.reject(new Unavailable('No answer.'));
	Object.assign(app.services.db.$client, { execute: failing, readRow: failing });

	expect((await bounce(app, reference)).status).toBe(503);
});

describe('the result is the same', () => {
	test.for([
		[
			'bounced',
			'5.1.1',
			[resend('delivery_delayed'), resend('delivered'), bounce, resend('complained')]
		],
		['complained', null, [resend('delivered'), resend('complained')]],
		[
			'blocked',
			'5.7.1',
			[postmark('Bounce', 'SoftBounce', '4.2.2'), postmark('Bounce', 'Blocked', '5.7.1')]
		]
	])('in any order, and twice: %s', async ([fate, fate_code, reports], { app, send }) => {
		for (const order of [reports, reports.toReversed(), [...reports, ...reports]]) {
			await app.signUp(ANN);
			const reference = await send();
			for (const report of order) await report(app, reference);
		}

		expect(await fates(app)).toEqual(Array(3).fill({ fate, fate_code }));
	});

	test('before the send is recorded', async ({ app }) => {
		const references = watchReferences(app);
		app.inbox.onMessage = () => bounce(app, references[0]);
		const ann = await app.signUp(ANN);

		await app.sendMail();

		expect(await app.rows('select status, fate from outbox')).toEqual([
			{ status: 'sent', fate: 'bounced' }
		]);
		expect((await ann.get('/email-verification')).text).toContain(CAME_BACK);
	});

	test('for an earlier attempt', async ({ app, send }) => {
		await app.signUp(ANN);
		const reference = await send();
		await app.rows('update outbox set attempts = 2');

		await bounce(app, reference);

		expect(await fates(app)).toMatchObject([{ fate: 'bounced' }]);
	});
});

test('no table and no log line holds what a report quotes', async ({ app, send }) => {
	await app.signUp(ANN);
	const reference = await send();
	const { link, token, code } = await app.inbox.next(ANN);
	const quote = `550 5.1.1 QUOTED ${link} ${code}`;

	await fromResend(app, reference, 'bounced', resendBounce('Permanent', quote, quote));
	await fromPostmark(app, reference, { RecordType: 'Bounce', Type: 'Blocked', Details: quote });
	await postReport(app, 'postmark', quote, basic());

	const kept = JSON.stringify(await app.dump()) + app.log;
	expect(app.log).toContain('"event":"report","id":1,"fate":"bounced","code":"5.1.1"');
	for (const secret of ['QUOTED', token, code, reference, MAIL_EVENTS_SECRET]) {
		expect(kept).not.toContain(secret);
	}
});

describe('a verified user', () => {
	const accountText = async (visitor) => (await visitor.get('/account')).text;

	test('is told of a bounce, stays signed in, and still gets mail', async ({ app, send }) => {
		const ann = await app.verifiedUser(ANN);
		await ann.askForReset(ANN);
		await bounce(app, await send());
		expect(await accountText(ann)).toContain(CAME_BACK);
		expect(await ann.verifiedAs()).toBe(ANN);

		await ann.askForReset(ANN);
		await fromResend(app, await send(), 'suppressed');
		expect(await accountText(ann)).toContain(CAME_BACK);

		await ann.askForReset(ANN);
		expect(await app.sendMail()).toHaveLength(1);
		expect(await accountText(ann)).not.toContain(CAME_BACK);
	});

	test('sees a mistyped new address bounce on the waiting page only', async ({ app, send }) => {
		const ann = await app.verifiedUser(ANN);
		await ann.askToChange(BO);

		await bounce(app, await send());

		expect((await ann.get('/email-verification')).text).toContain(CAME_BACK);
		expect(await accountText(ann)).not.toContain(CAME_BACK);
	});

	test('is not told of a bounce from before the sign-up', async ({ app, send }) => {
		await app.signUp(ANN, OTHER_PASSWORD);
		await bounce(app, await send());
		await app.passTime({ hours: 1 });

		const ann = await app.verifiedUser(ANN);
		// Verifying deletes a message whose send is not recorded yet.
		await app.rows('delete from outbox where fate is null');

		expect(await accountText(ann)).not.toContain(CAME_BACK);
	});
});

describe('the operator', () => {
	test('finds suppressed mail in the list, with the way to lift it', async ({ app, send }) => {
		await app.signUp(ANN);
		await fromResend(app, await send(), 'delivered');
		await app.signUp(BO);
		await fromResend(app, await send(), 'suppressed');

		const { mail } = await listMail(app.services, { all: false, limit: 10 });

		expect(mail).toMatchObject([{ recipient: BO, status: 'sent', fate: 'suppressed' }]);
		expect(describeMail(mail[0]).join('\n')).toMatch(/: suppressed: .*\n.*suppression list/);
	});

	test('gets the last 7 days’ counts, with or without a sweep', async ({ app, send }) => {
		const counts = async () => (await gatherStats(app.services)).last7Days;
		await app.verifiedUser('old@example.com');
		await app.signUp('gone@example.com');
		await bounce(app, await send());
		await app.passTime({ days: 2 });
		await app.verifiedUser(ANN);
		const bo = await app.signUp(BO);
		await bounce(app, await send());
		await bo.resend();
		await fromResend(app, await send(), 'suppressed');
		await app.resetMail(CY, /./);
		await app.passTime({ days: 6 });

		const expected = { signUps: 2, verified: 1, bounces: 1, blocked: 1, complaints: 0 };
		expect(await counts()).toEqual(expected);
		await sweep(app.services);
		expect(await counts()).toEqual(expected);
	});
});

test('a report changes only the message that it names', async ({ app, send }) => {
	const ann = await app.signUp(ANN);
	const first = await send();
	await ann.resend();
	await send();

	await bounce(app, first);

	expect(await fates(app)).toMatchObject([{ fate: 'bounced' }, { fate: null }]);
});
