// No way in gets past the second factor. The last test fails if the code has a way that is not here.
import { readdirSync, readFileSync } from 'node:fs';
import { askForLink } from '../sign-in-by-link/support.ts';
import { ROOT } from '../support/process.ts';
import { ANN, BO, FACTOR_KEYS, OTHER_PASSWORD, PAGE, PASSWORD, SECOND_STEP } from './test.ts';
import { addAuthenticator, enter, moveWithFactor, userWithFactor } from './test.ts';
import { describe, expect, expectRefusal, idOf, test as base, wrong } from './test.ts';

const test = base.extend({
	app: async ({ startApp }, use) =>
		use(await startApp({ FACTOR_KEYS, SIGN_IN_BY_LINK: 'true', VERIFY_ON_ANY_GET: 'true' }))
});

const changeMail = async ({ app, ann, code }) => {
	await ann.post('/account?/email', { email: BO, password: PASSWORD, factor: code });
	return app.inbox.next(BO);
};

/**
 * The thief has Ann's password and reads all mail, but has neither her session nor her phone.
 * `prepare` returns the thief's last request, which sends a `factor` if it is given one.
 */
const WAYS = [
	{
		door: '/login default',
		asks: 'on the second step',
		prepare:
			({ thief }) =>
			(factor) =>
				thief.post('/login', { email: ANN, password: PASSWORD, factor })
	},
	{
		door: '/login/link/[token] GET',
		asks: 'on the second step',
		async prepare({ app, thief }) {
			const { link } = await askForLink(app, ANN, { asker: thief });
			return () => thief.get(link);
		}
	},
	{
		door: '/login/link/[token] default',
		asks: 'on the second step',
		async prepare({ app, thief }) {
			const { link, code } = await askForLink(app, ANN);
			return (factor) => thief.post(link, { code, factor });
		}
	},
	{
		door: '/email-verification code',
		asks: 'on the second step',
		async prepare({ app, thief }) {
			const { code } = await askForLink(app, ANN, { asker: thief });
			return () => thief.enterCode(code);
		}
	},
	{
		door: '/login/second-step default',
		asks: 'in the form',
		onlyWithFactor: true,
		async prepare({ thief }) {
			await thief.signIn(ANN);
			return (factor) => enter(thief, factor);
		}
	},
	{
		door: '/password-reset/[token] default',
		asks: 'in the form',
		async prepare({ app, thief }) {
			const { link } = await app.resetMail(ANN);
			return (factor) => thief.post(link, { password: OTHER_PASSWORD, factor });
		}
	},
	{
		door: '/email-verification/[token]/confirm default',
		asks: 'in the form',
		async prepare(story) {
			const { link } = await changeMail(story);
			return (factor) => story.thief.post(`${link}/confirm`, { password: PASSWORD, factor });
		}
	},
	{
		door: '/email-change-undo/[token] default',
		asks: 'in the form',
		onlyWithFactor: true,
		async prepare({ app, ann, thief, code }) {
			await moveWithFactor(app, ann, BO, code);
			const { link } = await app.undoMail(ANN);
			return (factor) => thief.post(link, { password: OTHER_PASSWORD, factor });
		}
	},
	{
		door: '/email-verification/[token] GET',
		asks: 'for a session',
		async prepare(story) {
			const { link } = await changeMail(story);
			return () => story.thief.get(link);
		}
	},
	{
		door: '/email-verification code',
		asks: 'for a session',
		async prepare(story) {
			const { code } = await changeMail(story);
			return () => story.thief.enterCode(code);
		}
	},
	...['/account password', `${PAGE} remove`, `${PAGE} finish`].map((door) => ({
		door,
		asks: 'for a session',
		prepare:
			({ thief }) =>
			(factor) =>
				thief.post(door.replace(' ', '?/'), {
					password: PASSWORD,
					newPassword: OTHER_PASSWORD,
					factor
				})
	})),
	...['/signup default', '/login/link default'].map((door) => ({
		door,
		asks: 'nothing, and gives only a claim',
		prepare:
			({ thief }) =>
			() =>
				thief.post(door.split(' ')[0], { email: ANN, password: PASSWORD })
	}))
];

const waysThatAsk = (...asks) => WAYS.filter((way) => asks.includes(way.asks));

async function setScene(app, way, thief = app.stranger()) {
	const [ann, phone] = await userWithFactor(app, ANN);
	const id = await idOf(app, ann);
	const send = await way.prepare({ app, ann, thief, code: phone.recoveryCodes[0] });
	const isIn = async () => (await app.userOf(thief))?.id === id;
	return { thief, phone, send, isIn };
}

async function expectNothingOpen(app, browser) {
	const cookie = browser.otherCookies.get('mailproof-second-step').split('=')[1];
	const asSession = Object.assign(app.stranger(), { cookie: `session=${cookie}` });
	for (const visitor of [browser, asSession]) {
		expect(await app.userOf(visitor)).toBeNull();
		expect((await visitor.get('/auth/check')).status).toBe(401);
		for (const page of ['/account', PAGE, '/email-verification']) {
			expect((await visitor.get(page)).location).toMatch(/^\/login\?/);
		}
	}
	for (const link of ['password-reset', 'email-change-undo', 'email-verification', 'login/link']) {
		expect((await browser.get(`/${link}/${cookie}`)).status).toBe(400);
	}
	expect(browser.otherCookies.has('mailproof-device')).toBe(false);
}

describe('with the password and every mailbox', () => {
	test.for(waysThatAsk('on the second step'))('$door asks $asks', async (way, { app }) => {
		const { thief, phone, send, isIn } = await setScene(app, way);

		expect((await send(phone.wrongCode())).location).toBe(SECOND_STEP);

		await expectNothingOpen(app, thief);
		await enter(thief, phone.code());
		expect(await isIn()).toBe(true);
	});

	test.for(waysThatAsk('in the form'))('$door asks $asks', async (way, { app }) => {
		const { phone, send, isIn } = await setScene(app, way);

		for (const factor of ['', phone.wrongCode(), phone.codeIn(0), 'a'.repeat(24)]) {
			await expectRefusal(app, { ...wrong('factor'), sessions: [] }, () => send(factor));
		}

		const factor = phone.code();
		await send(factor);
		expect(await isIn()).toBe(true);
		const [{ used_steps: used }] = await app.rows('select used_steps from mailproof_factor');
		expect(used.match(/\d+/g)).toHaveLength(2);
	});

	test.for(waysThatAsk('for a session'))('$door asks $asks', async (way, { app }) => {
		const { thief, phone, send, isIn } = await setScene(app, way);
		await thief.signIn(ANN);

		await expectRefusal(app, { status: 303 }, () => send(phone.code()));

		expect(await isIn()).toBe(false);
	});

	test.for(waysThatAsk('nothing, and gives only a claim'))(
		'$door asks $asks',
		async (way, { app }) => {
			const { thief, send, isIn } = await setScene(app, way);

			await send();

			expect(await app.userOf(thief)).toMatchObject({ emailVerified: false });
			expect(await isIn()).toBe(false);
		}
	);
});

test.for(waysThatAsk('on the second step', 'in the form').filter((way) => !way.onlyWithFactor))(
	'$door gives no session if a factor is added at the last moment',
	async (way, { app }) => {
		const ann = await app.verifiedUser(ANN);
		const thief = app.stranger();
		const send = await way.prepare({ app, ann, thief, code: '' });

		await app.race({ request: () => send(''), rival: () => addAuthenticator(app, ann, ANN) });

		expect(await thief.verifiedAs()).toBeUndefined();
	}
);

test('the table has every way in that the code has', () => {
	const sources = readdirSync(`${ROOT}/src`, { recursive: true })
		.filter((path) => /\.(ts|svelte)$/.test(path))
		.map((path) => [path.replaceAll('\\', '/'), readFileSync(`${ROOT}/src/${path}`, 'utf8')]);
	const filesWith = (pattern) =>
		sources.filter(([, code]) => pattern.test(code)).map(([path]) => path);

	// Only `newSession` makes a session, and only these files make its cookie.
	expect(filesWith(/insert\(session\)|into session|\.createSession\(/)).toEqual([
		'lib/server/auth/session.ts'
	]);
	expect(filesWith(/createSessionCookie\(|signInAnswer\(/).sort()).toEqual([
		'cli/testing.ts',
		'lib/server/http/cookie.ts',
		'lib/server/http/double-click.ts'
	]);

	// So each way in ends in `signInAndRedirect`. Its door is the route and the action around that.
	const doors = sources.flatMap(([path, code]) =>
		[...code.matchAll(/(?<!function )signInAndRedirect\(/g)].map(({ index }) => {
			const handlers = code.slice(0, index).matchAll(/^\t(\w+): async|^export const (\w+)/gm);
			const [, action, exported] = [...handlers].at(-1) ?? [];
			const route = path.replace(/^routes|\/\+[\w.]+$/g, '');
			return `${route} ${action ?? exported?.replace('load', 'GET')}`;
		})
	);
	expect(doors.sort()).toEqual([...new Set(WAYS.map(({ door }) => door))].sort());
});
