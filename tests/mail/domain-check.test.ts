// The sender asks DNS whether the domain of a verification mail takes mail.
import { onTestFinished, vi } from 'vitest';
import { describeMail } from '../../src/cli/outbox.ts';
import { lookUpAddress } from '../../src/lib/server/flows/operator/look-up-address.ts';
import { startSender } from '../../src/lib/server/mail/sender.ts';
import { startDns } from '../support/dns.ts';
import { ANN, BO, expect, refuseWith, test as base } from '../support/test.ts';

const NO_MAIL = 'does not seem to take mail';
const NULL_MX = { MX: ['.'], A: ['192.0.2.1'] };
const DOMAIN = ANN.split('@')[1];

const test = base.extend({
	/** Starts the app and a resolver. A test can change `zone` later. */
	withDomain: ({ startApp }, use) =>
		use(async (records) => {
			const zone = { [DOMAIN]: records };
			const dns = await startDns(zone);
			return { zone, dns, app: await startApp({ DNS_CHECK: dns.address }) };
		})
});

const waitingPage = (visitor) => visitor.get('/email-verification');

function holdAnswers(dns) {
	let release;
	dns.ready = new Promise((resolve) => (release = resolve));
	return release;
}

test.for([
	['a null MX', NULL_MX, 'says that it takes no mail (null MX)'],
	['no such name', 'NXDOMAIN', 'does not exist'],
	['no MX, A or AAAA', {}, 'has no MX, A or AAAA record']
])('%s is shown, and the mail is still sent', async ([, records, line], { withDomain }) => {
	const { app } = await withDomain(records);
	const ann = await app.signUp(ANN);

	await app.runSender();

	const page = await waitingPage(ann);
	expect(page.text).toContain(`${DOMAIN} ${NO_MAIL}`);
	expect(page.text).not.toContain('handed to the mail server');
	expect(page.html).toContain('<details open');
	const { report } = await lookUpAddress(app.services, ANN);
	expect(describeMail(report.mail[0])).toContain(`  DNS: the domain ${line}`);
	await ann.get(app.inbox.to(ANN)[0].link);
	expect(await app.isVerified(ANN)).toBe(true);
});

test.for([
	['an MX', { MX: ['mx.example.net'] }],
	['an MX beside a null MX', { MX: ['.', 'mx.example.net'] }],
	['only an A record', { A: ['192.0.2.1'] }],
	['only an AAAA record', { AAAA: ['2001:db8::1'] }],
	['"no such name" for the MX alone', { MX: 'NXDOMAIN', A: ['192.0.2.1'] }],
	['a server failure', 'SERVFAIL'],
	['a refusal', 'REFUSED'],
	['a server failure for the AAAA alone', { AAAA: 'SERVFAIL' }],
	['silence', 'silence']
])('%s blames nobody', async ([, records], { withDomain }) => {
	const { app, dns } = await withDomain(records);
	const ann = await app.signUp(ANN);
	const start = performance.now();

	await app.runSender();

	expect(performance.now() - start).toBeLessThan(4000);
	expect(dns.queries).toContain(`MX ${DOMAIN}`);
	const page = await waitingPage(ann);
	expect(page.text).toContain('handed to the mail server');
	expect(page.html).not.toContain('<details open');
	expect(app.log).not.toContain(DOMAIN);
});

test.for([
	['Deno', {}],
	['navigator', { userAgent: 'Cloudflare-Workers' }]
])('a runtime known by %s trusts only a null MX', async ([name, value], { withDomain }) => {
	const { app, zone } = await withDomain('NXDOMAIN');
	vi.stubGlobal(name, value);
	onTestFinished(() => void vi.unstubAllGlobals());
	const ann = await app.signUp(ANN);
	await app.runSender();
	expect((await waitingPage(ann)).text).not.toContain(NO_MAIL);

	zone[DOMAIN] = NULL_MX;
	await ann.resend();
	await app.runSender();
	expect((await waitingPage(ann)).text).toContain(NO_MAIL);
});

test('a slow resolver holds up no mail, even with more mail than slots', async ({ withDomain }) => {
	const { app, dns } = await withDomain(NULL_MX);
	const release = holdAnswers(dns);
	for (let number = 0; number < 9; number++) await app.signUp(`user${number}@${DOMAIN}`);
	expect(dns.queries).toEqual([]);

	const sender = startSender(app.services);
	await expect.poll(() => app.inbox.mails.length, { timeout: 5000 }).toBe(9);
	release();
	await sender.stop();

	expect(await app.rows("select id from outbox where domain_problem = 'null-mx'")).toHaveLength(9);
});

test('a late finding does not land on the corrected address', async ({ withDomain }) => {
	const { app, dns } = await withDomain(NULL_MX);
	const release = holdAnswers(dns);
	app.inbox.onRecipient = refuseWith(451, 'Try again later');
	const ann = await app.signUp(ANN);
	const sending = app.runSender();
	await expect.poll(() => app.log).toContain('451');

	await ann.correctAddress('ann@example.org');
	release();
	await sending;

	expect((await waitingPage(ann)).text).not.toContain(NO_MAIL);
});

test('the page is the same for a member’s and a stranger’s address', async ({ withDomain }) => {
	const { app } = await withDomain(NULL_MX);
	await app.verifiedUser(ANN);
	const [onMember, onStranger] = [await app.signUp(ANN), await app.signUp(BO)];

	await app.runSender();

	const { text } = await waitingPage(onMember);
	expect(text).toContain(NO_MAIL);
	expect(text.replaceAll(ANN, BO)).toBe((await waitingPage(onStranger)).text);
});

test('a retry and other kinds of mail make no query', async ({ withDomain }) => {
	const { app, dns } = await withDomain({ MX: ['mx.example.net'] });
	app.inbox.onRecipient = refuseWith(451, 'Try again later');
	await app.signUp(ANN);
	await app.runSender();

	await app.passTime({ minutes: 1 });
	await app.stranger().post('/password-reset', { email: BO });

	expect(await app.runSender()).toBe(2);
	expect(dns.queries).toEqual([`MX ${DOMAIN}`]);
});
