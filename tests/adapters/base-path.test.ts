// This repository, built with a `kit.paths.base`. Each test ends with a check that every redirect,
// link, form and file that it was shown is under the base, and exists.
import {
	FACTOR_KEYS,
	PAGE,
	Phone,
	recoveryCodesOn,
	SECOND_STEP
} from '../support/authenticator.ts';
import { launch } from '../support/process.ts';
import { crawl } from './support/crawler.ts';
import { BASE } from './support/planted.ts';
import {
	ACCEPTED,
	ANN,
	BO,
	built,
	DEAD_LINK,
	expect,
	PASSWORD,
	test,
	until
} from './support/test.ts';

const NEW_PASSWORD = 'another long passphrase';

test('signing up, verifying and signing out', async ({ deploy }) => {
	const app = await deploy('base', { database: 'file' });
	const checkAddresses = crawl(app);
	const ann = app.stranger();
	await ann.open('/');

	await ann.fillIn('/signup', { email: 'ann@gmial.com', password: PASSWORD });
	await ann.open('/account');
	await app.mailTried();
	await app.passTime({ minutes: 2 });
	expect(await ann.correctAddress(ANN)).toMatchObject(ACCEPTED);
	await app.inbox.next(ANN);
	await app.mailTried();
	await app.passTime({ minutes: 2 });
	expect(await ann.resend()).toMatchObject(ACCEPTED);
	const { link } = await app.inbox.next(ANN);
	expect((await ann.enterCode('00000000')).status).toBe(400);
	expect(await ann.open(`/email-verification/${'a'.repeat(40)}`)).toMatchObject(DEAD_LINK);

	const phone = app.stranger();
	expect((await phone.fillIn(link, { password: PASSWORD })).text).toContain(ANN);
	expect(await phone.open(link)).toMatchObject(DEAD_LINK);
	for (const page of ['/signup', '/login', '/email-verification']) await phone.open(page);
	await phone.fillIn('/logout', {});
	expect(await phone.verifiedAs()).toBeUndefined();
	await app.signUp(ANN);

	expect(await checkAddresses()).toEqual(
		expect.arrayContaining(['/mailproof.css', '/favicon.svg', '/logout', '/login'])
	);
});

test('`next`, through sign-up and sign-in', async ({ deploy }) => {
	const app = await deploy('base', { database: 'file' });
	const checkAddresses = crawl(app);
	const next = `${BASE}/account?change=password`;
	const ann = app.stranger();

	const signIn = await ann.open('/.well-known/change-password');
	expect(signIn.url).toBe(`${BASE}/login?next=${encodeURIComponent(next)}`);
	await ann.fillIn(signIn.url.replace('login', 'signup'), { email: ANN, password: PASSWORD });
	expect((await ann.get((await app.inbox.next(ANN)).link)).location).toBe(next);

	const signInAt = async (page) =>
		(await app.stranger().fillIn(page, { email: ANN, password: PASSWORD })).url;
	expect(await signInAt(signIn.url)).toBe(next);
	expect(await signInAt('/login?next=//other.example')).toBe(`${BASE}/`);
	expect(await signInAt('/logout')).toBe(`${BASE}/`);
	await app.stranger().get('/auth/check');

	await checkAddresses();
});

test('resetting a password, from damaged links too', async ({ deploy }) => {
	const app = await deploy('base', { database: 'file' });
	const checkAddresses = crawl(app);
	await app.verifiedUser(ANN);
	const ann = app.stranger();
	await ann.fillIn('/password-reset', { email: ANN });
	const { link, token } = await app.inbox.next(ANN, /Reset/);

	for (const damaged of [`${link}.`, `${link}/more`, `/PASSWORD-RESET/${token.toUpperCase()}`]) {
		expect((await ann.open(damaged)).status, damaged).toBe(200);
	}
	expect((await ann.open(link.slice(0, -5))).status).toBe(400);
	expect((await ann.fillIn(link, { password: NEW_PASSWORD })).text).toContain(ANN);
	expect(await ann.open(link)).toMatchObject(DEAD_LINK);
	await app.stranger().open((await app.resetMail(BO, /./)).link);

	await checkAddresses();
});

test('the account’s forms, and undoing a change of address', async ({ deploy }) => {
	const app = await deploy('base', { database: 'file' });
	const checkAddresses = crawl(app);
	const ann = await app.verifiedUser(ANN);
	const send = async (action, fields = {}) => {
		const { status, url } = await ann.fillIn('/account', fields, action);
		expect(status, action).toBe(200);
		return url;
	};

	await app.signIn(ANN);
	await send('?/revokeOthers');
	await send('?/password', { password: PASSWORD, newPassword: NEW_PASSWORD });
	await send('?/email', { email: 'cy@example.com', password: NEW_PASSWORD });
	await send('?/cancelEmail');
	await app.passTime({ minutes: 2 });
	await send('?/email', { email: BO, password: NEW_PASSWORD });
	const change = await app.inbox.next(BO);
	await app.stranger().open(change.link);
	await ann.open(change.link);

	const undo = await app.undoMail(ANN);
	expect((await ann.fillIn(undo.link, { password: `${NEW_PASSWORD}!` })).text).toContain(ANN);
	expect(await ann.open(undo.link)).toMatchObject(DEAD_LINK);
	await send('?/revoke');
	await ann.signIn(ANN, `${NEW_PASSWORD}!`);
	await app.outboxEmptied();
	expect(await send('?/delete', { password: `${NEW_PASSWORD}!` })).toBe(`${BASE}/?deleted`);

	await checkAddresses();
});

test('signing in by link, with a required authenticator', async ({ deploy }) => {
	const env = { SIGN_IN_BY_LINK: 'true', FACTOR_KEYS, REQUIRE_SECOND_FACTOR: 'true' };
	const app = await deploy('base', { database: 'file', env });
	const checkAddresses = crawl(app);
	const next = `${BASE}/account?change=password`;
	const askForLink = async (visitor) => {
		await visitor.fillIn(`/login/link?next=${encodeURIComponent(next)}`, { email: ANN });
		return (await app.inbox.next(ANN, /^Sign in to/)).link;
	};
	const ann = app.stranger();
	const link = await askForLink(ann);
	await app.stranger().open(`${link}/more`);

	const { url } = await ann.open(link);
	expect(url).toBe(`${BASE}${PAGE}?next=${encodeURIComponent(next)}`);
	const start = await ann.fillIn((await app.resetMail(ANN, /password/)).link, {
		password: PASSWORD
	});
	expect(start.status).toBe(200);
	const setUp = await ann.fillIn(url, { password: PASSWORD }, '?/start');
	const phone = new Phone(setUp);
	const { code } = await app.inbox.next(ANN, /Your code/);
	const done = await ann.formOn(setUp, '?/finish').send({ code, factor: phone.code() });
	expect(done.location).toBe(next);

	const laptop = app.stranger();
	const step = await laptop.open(await askForLink(laptop));
	expect((await laptop.fillIn(step.url, { factor: phone.code() })).url).toBe(next);
	const renewed = await laptop.fillIn(
		PAGE,
		{ password: PASSWORD, factor: phone.recoveryCodes[0] },
		'?/recoveryCodes'
	);
	const [factor] = recoveryCodesOn(renewed);
	const removed = await laptop.fillIn(PAGE, { password: PASSWORD, factor }, '?/remove');
	expect(removed.text).toContain('This site needs an authenticator app');

	expect(await checkAddresses()).toEqual(
		expect.arrayContaining(
			[PAGE, '/login/link?', SECOND_STEP].map((path) => expect.stringContaining(path))
		)
	);
});

test('the built-in inbox', async ({ deploy }) => {
	const app = await deploy('base', { database: 'file', env: { SMTP_URL: undefined } });
	const checkAddresses = crawl(app);
	const ann = await app.signUp(ANN);

	await ann.open('/email-verification');
	await until('mail', async () => (await ann.get('/dev/inbox')).html.includes('<iframe'));

	expect(await checkAddresses()).toEqual(
		expect.arrayContaining([
			expect.stringMatching(/^\/dev\/inbox\/./),
			expect.stringMatching(/^\/email-verification\/\w+\/confirm$/)
		])
	);
});

test('the error pages', async ({ deploy }) => {
	const app = await deploy('base');
	const checkAddresses = crawl(app);
	const ann = await app.verifiedUser(ANN);

	expect((await ann.get('/no/such/page')).status).toBe(404);
	expect((await ann.get('/dev/inbox')).status).toBe(404);
	const notAForm = { body: 'x', headers: { 'content-type': 'multipart/form-data' } };
	expect((await ann.send('POST', '/login', notAForm)).status).toBe(400);
	await app.sqld.stop();
	expect((await ann.get('/account')).status).toBe(503);
	await app.sqld.start();

	await checkAddresses();
});

test('/healthz, /cron and the link in doctor’s test mail', async ({ deploy }) => {
	const app = await deploy('base', { database: 'file' });
	const authorization = `Bearer ${app.env.CRON_SECRET}`;
	const doctor = [process.execPath, built('node/base-dist/mailproof.js'), 'doctor'];

	await launch([...doctor, '--send-to', ANN], { cwd: app.folder, env: app.env }).exited;

	expect(app.inbox.to(ANN)).toMatchObject([{ link: app.origin + BASE }]);
	expect((await app.stranger().get(`${BASE}/healthz`)).status).toBe(200);
	expect((await app.stranger().get(`${BASE}/cron`, { authorization })).status).toBe(200);
});
