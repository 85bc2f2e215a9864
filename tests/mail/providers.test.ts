// Sending over HTTPS, with MAIL_URL.
import { vi } from 'vitest';
import { deliver } from '../../src/lib/server/mail/deliver.ts';
import { LEASE } from '../../src/lib/server/mail/outbox.ts';
import { createTransport } from '../../src/lib/server/mail/sender.ts';
import { hang, KEYS, PROVIDERS, startProvider } from '../support/provider.ts';
import { ACCEPTED, ANN, BO, CY, describe, expect, test as base, until } from '../support/test.ts';
import { MESSAGE } from './support/transport.ts';
import { deliveryFor } from './support/with-login.ts';

const JUST_SENT = 'sent less than a minute ago';
const REFERENCE = expect.stringMatching(/^1-1-[0-9a-f]{20}$/);

const resendError = (status, name, message) => ({ status, body: { name, message } });
const postmarkError = (ErrorCode, Message) => ({ status: 422, body: { ErrorCode, Message } });
const sesError = (status, name, message = 'No.') => ({
	status,
	headers: { 'x-amzn-errortype': `${name}:http://internal.example/` },
	body: { message }
});
const BAD_ADDRESS = {
	resend: resendError(422, 'validation_error', 'Invalid `to` field. It needs another format.'),
	postmark: postmarkError(300, "Error parsing 'To': Illegal email address.")
};

const test = base.extend({
	sendingTo: ({ startApp }, use) =>
		use(async (name, env) => {
			const provider = await startProvider(name);
			return { provider, app: await startApp({ ...provider.env, ...env }) };
		})
});

const newestMail = async (app) => (await app.rows('select * from outbox order by id desc'))[0];
const isPaused = async (app) => (await app.rows('select 1 from mail_pause')).length > 0;

describe.for(PROVIDERS)('with %s', (name) => {
	test('a visitor signs up, clicks the link and is verified', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo(name);
		const ann = await app.signUp(ANN);
		expect((await ann.get('/email-verification')).text).not.toContain('built-in inbox');
		await app.runSender();

		expect(await deliveryFor(ann)).toBe(JUST_SENT);
		expect(await newestMail(app)).toMatchObject({
			status: 'sent',
			reply: expect.stringMatching(/^200 id-1/)
		});
		expect(provider.offers).toMatchObject([{ to: ANN, headers: { 'user-agent': 'mailproof' } }]);
		expect(await ann.get(provider.offers[0].link)).toMatchObject(ACCEPTED);
	});

	test.for(['90', 'Tue, 01 Jan 2030 00:01:30 GMT'])(
		'a 429 with Retry-After: %s waits that long',
		async (wait, { sendingTo }) => {
			const { app, provider } = await sendingTo(name);
			provider.onOffer = () => ({ status: 429, headers: { 'retry-after': wait } });
			await app.signUp(ANN);
			await app.runSender();

			await app.passTime({ seconds: 89 });
			expect(await app.runSender()).toBe(0);
			await app.passTime({ seconds: 1 });
			expect(await app.runSender()).toBe(1);
		}
	);

	test('after a 503 the mail is sent again, and the first link works', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo(name);
		provider.onOffer = () => (provider.offers.length === 1 ? { status: 503 } : undefined);
		const ann = await app.signUp(ANN);
		await app.runSender();
		await app.passTime({ seconds: 7 });
		await app.runSender();

		expect(await newestMail(app)).toMatchObject({ status: 'sent', attempts: 2 });
		expect(await ann.get(provider.offers[0].link)).toMatchObject(ACCEPTED);
	});

	test('a redirect is not followed', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo(name);
		const other = await startProvider(name);
		provider.onOffer = () => ({ status: 307, headers: { location: other.url } });
		await app.signUp(ANN);
		await app.runSender();

		expect(other.offers).toEqual([]);
		expect(await newestMail(app)).toMatchObject({ status: 'queued', fault: 'operator' });
	});

	test('an answer that quotes secrets leaves none in a table or the log', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo(name);
		provider.onOffer = ({ link, code }) => {
			const message = `Quoted: ${KEYS[name]} ${link} ${code}`;
			return { status: 500, body: { message, ErrorCode: 1, Message: message } };
		};
		await app.signUp(ANN);
		await app.runSender();

		const kept = JSON.stringify(await app.dump()) + app.log;
		const [{ link, code }] = provider.offers;
		expect(kept).toContain('Quoted');
		for (const secret of [KEYS[name], link.slice(-40), code]) expect(kept).not.toContain(secret);
	});
});

describe('the request', () => {
	async function firstOffer(sendingTo, name, sender = 'Acme, "Inc."') {
		const env = { APP_NAME: sender, MAIL_FROM: 'hi@acme.example' };
		const { app, provider } = await sendingTo(name, env);
		await app.signUp(ANN);
		await app.runSender();
		return provider.offers[0];
	}
	const FROM = String.raw`"Acme, \"Inc.\"" <hi@acme.example>`;
	const AUTOMATIC = expect.arrayContaining([{ Name: 'Auto-Submitted', Value: 'auto-generated' }]);
	const HTML = expect.stringContaining('<!DOCTYPE html>');

	test('to Resend has the reference as a tag and as its idempotency key', async ({ sendingTo }) => {
		expect(await firstOffer(sendingTo, 'resend')).toMatchObject({
			path: '/emails',
			headers: { authorization: `Bearer ${KEYS.resend}`, 'idempotency-key': REFERENCE },
			body: { from: FROM, html: HTML, tags: [{ name: 'reference', value: REFERENCE }] }
		});
	});

	test('to Postmark has the reference, and turns tracking off', async ({ sendingTo }) => {
		expect(await firstOffer(sendingTo, 'postmark')).toMatchObject({
			path: '/email',
			headers: { 'x-postmark-server-token': KEYS.postmark },
			body: {
				From: FROM,
				HtmlBody: HTML,
				Headers: AUTOMATIC,
				Metadata: { reference: REFERENCE },
				TrackLinks: 'None',
				TrackOpens: false
			}
		});
	});

	test('to SES is signed for its region, and names the sender in ASCII', async ({ sendingTo }) => {
		const scope = 'AWS4-HMAC-SHA256 Credential=AKID/20300101/eu-west-1/ses/aws4_request';
		expect(await firstOffer(sendingTo, 'ses', 'Café')).toMatchObject({
			path: '/v2/email/outbound-emails',
			headers: { authorization: expect.stringContaining(scope) },
			body: {
				FromEmailAddress: '=?UTF-8?B?Q2Fmw6k=?= <hi@acme.example>',
				Content: { Simple: { Body: { Html: { Data: HTML } }, Headers: AUTOMATIC } }
			}
		});
	});
});

describe('a provider that never answers', () => {
	test('is cut off before the lease ends', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo('resend');
		provider.onOffer = hang;
		const timers = vi.spyOn(globalThis, 'setTimeout');

		const sending = createTransport(app.services.config).send(ANN, MESSAGE);
		const [[timeIsUp, limitMs]] = timers.mock.calls;
		timers.mockRestore();
		await until('the request', () => provider.offers.length);
		timeIsUp();

		expect(limitMs).toBeLessThan(LEASE.milliseconds());
		expect(await sending).toMatchObject({ result: 'unknown' });
	});

	test('leaves the link alive, and pauses nothing', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo('resend');
		provider.onOffer = hang;
		const ann = await app.signUp(ANN);
		const [row] = await app.leaseMail();

		const { services } = app;
		await deliver(services, createTransport(services.config), row, performance.now() + 1500);

		expect(await newestMail(app)).toMatchObject({ status: 'queued', fault: 'temporary' });
		expect(await isPaused(app)).toBe(false);
		expect(await ann.get(provider.offers[0].link)).toMatchObject(ACCEPTED);
	});
});

describe('sending pauses', () => {
	test.for([
		['resend', resendError(401, 'validation_error', 'No.')],
		['resend', resendError(400, 'validation_error', 'API key is invalid')],
		['resend', resendError(403, 'invalid_api_key', 'No.')],
		['postmark', { status: 401 }],
		['postmark', postmarkError(10, 'Bad or missing API token')],
		['ses', sesError(403, 'UnrecognizedClientException')],
		['ses', sesError(403, 'InvalidSignatureException')]
	])('while %s refuses the key with %j', async ([name, reply], { sendingTo }) => {
		const { app, provider } = await sendingTo(name);
		provider.onOffer = () => reply;
		const ann = await app.signUp(ANN);
		await app.runSender();
		expect(await newestMail(app)).toMatchObject({ status: 'queued', fault: 'operator' });
		const bo = await app.signUp(BO);
		await app.passTime({ seconds: 5 });
		await app.runSender();

		expect(provider.offers).toHaveLength(2);
		expect([await deliveryFor(ann), await deliveryFor(bo)]).toEqual(['delayed', 'delayed']);
		expect(await app.rows('select id from email_verification_token')).toEqual([]);

		provider.onOffer = () => undefined;
		await app.passTime({ seconds: 20 });
		await app.runSender();
		expect([await deliveryFor(ann), await deliveryFor(bo)]).toEqual([JUST_SENT, JUST_SENT]);
		expect(await isPaused(app)).toBe(false);
	});

	test('while nothing takes the connection', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo('resend');
		provider.stop();
		const ann = await app.signUp(ANN);
		await app.runSender();

		expect((await newestMail(app)).reply).toContain('ECONNREFUSED');
		expect(await isPaused(app)).toBe(true);
		expect(await deliveryFor(ann)).toBe('delayed');
	});
});

// ANN has an account and BO has none, so a sign-up mails each of them different content.
describe('the waiting page', () => {
	async function signUpBoth({ app, provider }) {
		const member = await app.signUp(ANN);
		await app.runSender();
		await member.get(provider.offers[0].link);
		const visitors = [await app.signUp(ANN), await app.signUp(BO)];
		return async () => {
			const [ofMember, ofStranger] = await Promise.all(visitors.map(deliveryFor));
			expect(ofStranger).toEqual(ofMember);
			return ofMember;
		};
	}

	test.for([
		['resend', 'queued', 'temporary', { status: 500 }],
		['resend', 'queued', 'temporary', { status: 409 }],
		['resend', 'queued', 'temporary', resendError(429, 'daily_quota_exceeded', 'No.')],
		['resend', 'queued', 'operator', { status: 403, body: '<h1>Blocked by a firewall</h1>' }],
		['resend', 'queued', 'operator', { status: 200, body: '<h1>Welcome</h1>' }],
		['resend', 'queued', 'operator', resendError(422, 'validation_error', 'Invalid `from` field')],
		['resend', 'failed', 'content', { status: 413 }],
		['postmark', 'refused', 'recipient', postmarkError(406, 'Marked as inactive.')],
		['postmark', 'queued', 'operator', postmarkError(300, "Invalid 'From' address")],
		['postmark', 'queued', 'operator', { ...postmarkError(412, 'Not approved'), status: 200 }],
		['postmark', 'sent', null, { status: 200, body: { Message: 'Accepted, but delayed.' } }],
		['ses', 'failed', 'content', sesError(400, 'MessageRejected', 'It has a virus.')],
		['ses', 'queued', 'operator', sesError(400, 'MessageRejected', 'Address is not verified.')],
		['ses', 'queued', 'operator', sesError(403, 'AccessDeniedException')],
		['ses', 'queued', 'temporary', sesError(400, 'LimitExceededException')]
	])(
		'hides an answer of %s that leaves one mail %s, with the fault %s: %j',
		async ([name, status, fault, reply], { sendingTo }) => {
			const { app, provider } = await sendingTo(name);
			const bothPages = await signUpBoth({ app, provider });
			provider.onOffer = ({ code }) => (code ? reply : undefined);

			const pages = [];
			for (const minutes of [0, 1, 15, 120]) {
				await app.passTime({ minutes });
				await app.runSender();
				pages.push(await bothPages());
				expect(await isPaused(app)).toBe(false);
			}

			expect(pages).toEqual([JUST_SENT, 'sent 1 minute ago', 'sent 16 minutes ago', 'expired']);
			expect(await newestMail(app)).toMatchObject({ recipient: BO, status, fault });
		}
	);

	test('hides that the provider is slow with one kind of mail', async ({ sendingTo }) => {
		const { app, provider } = await sendingTo('resend');
		const bothPages = await signUpBoth({ app, provider });
		let release;
		provider.onOffer = ({ code }) => code && new Promise((resolve) => (release = resolve));

		const sending = app.runSender();
		await until('both requests', () => provider.offers.length === 3);

		expect(await bothPages()).toBe(JUST_SENT);
		release();
		await sending;
	});

	test.for([{ status: 401 }, BAD_ADDRESS.resend])(
		'hides that only one mail was retried, when the retry gets %j',
		async (reply, { sendingTo }) => {
			const { app, provider } = await sendingTo('resend');
			const bothPages = await signUpBoth({ app, provider });
			provider.onOffer = ({ code }) => code && { status: 500 };
			await app.runSender();

			provider.onOffer = () => reply;
			await app.passTime({ minutes: 1 });

			expect(await app.runSender()).toBe(1);
			expect(await bothPages()).toBe('sent 1 minute ago');
		}
	);

	test.for(['resend', 'postmark'])(
		'shows that %s refuses an address',
		async (name, { sendingTo }) => {
			const { app, provider } = await sendingTo(name);
			const bothPages = await signUpBoth({ app, provider });
			provider.onOffer = () => BAD_ADDRESS[name];
			await app.runSender();

			expect(await bothPages()).toBe('refused');
		}
	);
});

test('the operator is told how to lift a suppression', async ({ sendingTo }) => {
	const { app, provider } = await sendingTo('postmark');
	provider.onOffer = () => postmarkError(406, 'Marked as inactive.');
	await app.signUp(CY);
	await app.runSender();

	expect((await newestMail(app)).reply).toMatch(/Reactivate it .* outbox retry/);
});
