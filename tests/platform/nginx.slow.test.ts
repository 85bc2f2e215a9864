// deploy/nginx.conf on a real nginx, in front of the built server and an app that echoes requests.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import {
	addAuthenticator,
	FACTOR_KEYS,
	PAGE,
	Phone,
	SECOND_STEP
} from '../support/authenticator.ts';
import { ANN, BO, expect, PASSWORD, test } from '../support/built.ts';
import { serverAt } from '../support/built/port-server.ts';
import { makeCertificate } from '../support/certificate.ts';
import { freePort } from '../support/port.ts';
import { ROOT, serve } from '../support/process.ts';
import { Visitor } from '../support/visitor.ts';

const WANTED = '/wiki/tea?sort=new&page=2';
const NEXT = `?next=${encodeURIComponent(WANTED)}`;

async function startEchoApp() {
	const port = await freePort();
	const asked = [];
	const server = createServer(({ url, headers }, response) => {
		asked.push(url);
		response.end(JSON.stringify({ url, id: headers['x-user-id'], email: headers['x-user-email'] }));
	});
	await once(server.listen(port, '127.0.0.1'), 'listening');
	onTestFinished(() => void server.close());
	return { port, asked };
}

/** Our file with these replacements, inside what a system's own nginx.conf would put around it. */
function writeConfig(folder, replacements) {
	let ours = readFileSync(join(ROOT, 'deploy/nginx.conf'), 'utf8');
	for (const [from, to] of Object.entries(replacements)) {
		expect(ours).toContain(from);
		ours = ours.replaceAll(from, to);
	}
	const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
	writeFileSync(
		join(folder, 'nginx.conf'),
		`daemon off; master_process off; pid nginx.pid; error_log error.log; events {}
		http {
			access_log access.log;
			${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
			${ours}
		}`
	);
}

/** The app's visitors then come through nginx. */
async function startBehindNginx(startApp, env = {}) {
	const [httpPort, port] = [await freePort(), await freePort()];
	const origin = `https://localhost:${port}`;
	const app = await startApp({
		ORIGIN: origin,
		ADDRESS_HEADER: 'X-Forwarded-For',
		XFF_DEPTH: '1',
		...env
	});
	const echo = await startEchoApp();
	const { cert } = makeCertificate(app.folder, 'DNS:localhost');
	writeConfig(app.folder, {
		'127.0.0.1:3000': `127.0.0.1:${app.port}`,
		'127.0.0.1:8080': `127.0.0.1:${echo.port}`,
		'listen 80': `listen 127.0.0.1:${httpPort}`,
		'listen 443': `listen 127.0.0.1:${port}`,
		'example.com': 'localhost',
		'tls/fullchain.pem': 'cert.pem',
		'tls/privkey.pem': 'key.pem',
		'/var/log/nginx/': ''
	});
	const command = ['nginx', '-p', app.folder, '-c', 'nginx.conf', '-e', 'error.log'];
	// Debian keeps nginx in a folder that only root has on its path.
	const nginx = await serve(command, port, { env: { PATH: `${process.env.PATH}:/usr/sbin` } });
	onTestFinished(async () => void (await nginx.stop()));
	app.stranger = (headers) => new Visitor(serverAt(origin, port, cert), headers);

	const logs = () =>
		['mailproof', 'access', 'error']
			.map((name) => readFileSync(join(app.folder, `${name}.log`), 'utf8'))
			.join('');
	return { app, echo, logs, overHttp: new Visitor(serverAt('http://localhost', httpPort)) };
}

const echoed = ({ html }) => JSON.parse(html);

test('a visitor signs up, out and in, and resets the password', async ({ startApp }) => {
	const { app, echo } = await startBehindNginx(startApp);
	const ann = app.stranger({ 'x-user-id': 'forged', 'x-user-email': BO });

	expect(await ann.get(WANTED)).toMatchObject({ status: 303, location: `/login${NEXT}` });
	expect((await ann.get('/mailproof.css')).status).toBe(200);
	await ann.fillIn(`/signup${NEXT}`, { email: ANN, password: PASSWORD });
	expect((await ann.get(WANTED)).location).toBe('/email-verification');
	expect(echo.asked).toEqual([]);

	const arrival = await ann.open((await app.inbox.next(ANN)).link);
	const [{ id }] = await app.rows('select id from user');
	expect(echoed(arrival)).toEqual({ url: WANTED, id, email: ANN });
	expect((await ann.get('/auth/check')).status).toBe(404);

	await ann.signOut();
	expect(echoed(await ann.fillIn(WANTED, { email: ANN, password: PASSWORD })).url).toBe(WANTED);
	const { link } = await app.resetMail(ANN);
	expect(echoed(await ann.fillIn(link, { password: `${PASSWORD}!` })).email).toBe(ANN);

	await app.outboxEmptied();
	await app.passTime({ days: 10 });
	expect((await ann.get(WANTED)).sessions).toHaveLength(1);
});

test('a link signs in with one click, or with its code elsewhere', async ({ startApp }) => {
	const { app } = await startBehindNginx(startApp, { SIGN_IN_BY_LINK: 'true' });
	const askForLink = async (visitor) => {
		await visitor.fillIn(`/login/link${NEXT}`, { email: ANN });
		return app.inbox.next(ANN, /^Sign in to/);
	};
	const [ann, laptop] = [app.stranger(), app.stranger()];

	const first = await askForLink(ann);
	expect(echoed(await ann.open(first.link))).toMatchObject({ url: WANTED, email: ANN });

	const { link, code } = await askForLink(app.stranger());
	expect(echoed(await laptop.fillIn(link, { code }))).toMatchObject({ url: WANTED, email: ANN });
});

test('half a sign-in gets nothing through, and the second step goes on', async ({ startApp }) => {
	const { app, echo } = await startBehindNginx(startApp, { FACTOR_KEYS });
	const phone = await addAuthenticator(app, await app.verifiedUser(ANN), ANN);
	const ann = app.stranger();

	const step = await ann.fillIn(WANTED, { email: ANN, password: PASSWORD });
	expect(step.url).toBe(SECOND_STEP + NEXT);
	expect((await ann.formOn(step).send({ factor: phone.wrongCode() })).status).toBe(400);
	expect((await ann.get(WANTED)).location).toBe(`/login${NEXT}`);
	expect((await ann.post(WANTED)).status).toBe(303);
	expect(echo.asked).toEqual([]);

	const arrival = await ann.fillIn(step.url, { factor: phone.code() });
	expect(echoed(arrival)).toMatchObject({ url: WANTED, email: ANN });
});

test('REQUIRE_SECOND_FACTOR sends a user to set one up, and back', async ({ startApp }) => {
	const env = { FACTOR_KEYS, REQUIRE_SECOND_FACTOR: 'true' };
	const { app, echo } = await startBehindNginx(startApp, env);
	const ann = await app.verifiedUser(ANN);

	expect(await ann.get(WANTED)).toMatchObject({ status: 303, location: PAGE + NEXT });
	const setUp = await ann.fillIn(WANTED, { password: PASSWORD }, '?/start');
	const { code } = await app.inbox.next(ANN, /Your code/);
	expect(echo.asked).toEqual([]);
	const done = await ann.formOn(setUp, '?/finish').send({ code, factor: new Phone(setUp).code() });

	expect(echoed(await ann.get(done.location))).toMatchObject({ url: WANTED, email: ANN });
});

test('no token is logged, and nobody gets through while Mailproof is down', async ({
	startApp
}) => {
	const { app, echo, logs, overHttp } = await startBehindNginx(startApp, {
		SIGN_IN_BY_LINK: 'true'
	});
	const ann = await app.verifiedUser(ANN);
	await app.resetMail(ANN);
	await app.changeAddress(ann, BO);
	await app.undoMail(ANN);
	await app.stranger().post('/login/link', { email: BO });
	await app.inbox.next(BO, /^Sign in to/);
	const mails = app.inbox.mails.filter(({ token }) => token);
	const openLinks = async (status) => {
		for (const { link } of mails) {
			for (const url of [link, `${link}/`, new URL(link).pathname.toUpperCase()]) {
				expect((await overHttp.get(url)).status).toBe(301);
				expect(String((await app.stranger({ referer: link }).open(url)).status), url).toMatch(
					status
				);
			}
		}
	};

	await openLinks(/200|400/);
	await app.server.stop();
	await openLinks(/502/);
	expect((await ann.get(WANTED)).status).toBe(500);

	expect(echo.asked).toEqual([]);
	for (const route of ['email-verification', 'password-reset', 'email-change-undo', 'login/link']) {
		expect(logs()).toContain(`GET /${route}/[token]`);
	}
	for (const { token } of mails) expect(logs().toLowerCase()).not.toContain(token);
});
