// The tests in package/ use these rules on real routes of a real app.
import { checkAccessOption, lookUpAccess } from '../../src/lib/server/http/app-access.ts';
import { ANN, BO, expect, test } from '../support/test.ts';

const TABLE = {
	'/*': 'public',
	'/admin/*': 'verified',
	'/admin/help': 'session',
	'/(partners)/*': 'api',
	'/blog/[slug]': 'home'
};

test.each([
	['/', 'public'],
	['/administrator', 'public'],
	['/admin', 'verified'],
	['/admin/users/[id]', 'verified'],
	['/(app)/admin/(staff)/users', 'verified'],
	['/(app)/admin/help', 'session'],
	['/admin/help/more', 'verified'],
	['/(partners)/prices', 'api'],
	['/(partners)/admin', 'verified'],
	['/(partners)/(tabs)/prices', 'api'],
	['/(partners)/(tabs)', 'api'],
	['/(site)', 'public'],
	['/(site)/blog/[slug]', 'home']
])('the closest key decides: %s is %s', (route, access) => {
	expect(lookUpAccess(TABLE, route)).toBe(access);
});

test('opening the home page opens nothing else, not even a home page in a group', () => {
	expect(lookUpAccess({ '/': 'public' }, '/')).toBe('public');
	expect(lookUpAccess({ '/': 'public' }, '/(app)')).toBeUndefined();
	expect(lookUpAccess({ '/': 'public' }, '/notes')).toBeUndefined();
});

test.each([
	[{ '/about': 'pubilc' }, "access['/about'] must be one of"],
	[{ about: 'public' }, "'about' in access must be a route id"],
	[{ '/about/': 'public' }, 'must be a route id'],
	[{ '/blog*': 'public' }, 'must be a route id'],
	[{ '/*/edit': 'public' }, 'must be a route id']
])('%j is refused', (table, message) => {
	expect(() => checkAccessOption(table)).toThrow(message);
});

test('opening every route opens neither the account page nor the inbox', async ({ startApp }) => {
	const app = await startApp({}, { options: { access: { '/*': 'public' } } });

	expect((await app.stranger().get('/account')).status).toBe(302);
	expect((await app.stranger().get('/dev/inbox')).status).toBe(404);
});

test('an API answers 401 to a stranger and to a claim', async ({ startApp }) => {
	const app = await startApp({}, { options: { access: { '/': 'api' } } });

	for (const visitor of [app.stranger(), await app.signUp(BO)]) {
		const { status, html } = await visitor.get('/');
		expect([status, JSON.parse(html)]).toEqual([401, { message: expect.any(String) }]);
	}
	expect((await (await app.verifiedUser(ANN)).get('/')).status).toBe(200);
});

test('with a public home page, a claim goes straight to its waiting page', async ({ startApp }) => {
	const app = await startApp({}, { options: { access: { '/': 'public' } } });
	const ann = app.stranger();

	expect((await ann.signUp(ANN)).location).toBe('/email-verification');
	expect((await app.stranger().signIn(ANN)).location).toBe('/email-verification');
	expect((await ann.get((await app.inbox.next(ANN)).link)).location).toBe('/');
});

test('a public page of the app’s gets no header of ours, unless it renews the cookie', async ({
	startApp
}) => {
	const app = await startApp({}, { options: { access: { '/': 'public' }, wholeSite: false } });
	const ann = await app.verifiedUser(ANN);
	const { headers } = await ann.get('/');
	expect([headers['cache-control'], headers['referrer-policy']]).toEqual([undefined, undefined]);

	await app.passTime({ days: 10 });

	expect(await ann.get('/')).toMatchObject({
		sessions: [expect.any(String)],
		headers: { 'cache-control': 'no-store' }
	});
});

test.for(['/login?/remote=id/save', '/login?/other&/remote=id/save', '/login?%2Fremote=id/save'])(
	'a stranger can’t call a remote function through a public page: %s',
	async (url, { app }) => {
		expect(await app.stranger().post(url)).toMatchObject({
			status: 303,
			location: '/login?next=%2Flogin'
		});
	}
);

test('opening the remote functions opens no page', async ({ startApp }) => {
	const app = await startApp({}, { options: { access: { '*.remote': 'public' } } });

	expect((await app.stranger().post('/account?/remote=id/save')).status).toBe(303);
	// SvelteKit has looked for the function.
	expect((await app.stranger().post('/login?/remote=id/save')).status).toBe(405);
});

test('a path with no route, which the app’s own hook may answer, can be closed', async ({
	startApp
}) => {
	const app = await startApp({}, { options: { access: { '/trpc/*': 'api' } } });

	expect((await app.stranger().get('/trpc/posts.list')).status).toBe(401);
	expect((await app.stranger().get('/%74rpc/posts.list')).status).toBe(401);
	expect((await app.stranger().get('/nowhere')).status).toBe(404);
	expect((await app.stranger().get('/trpc/%E0%A4%A')).status).toBe(401);
	expect((await app.stranger().get(`/trpc${'/a'.repeat(5000)}`)).status).toBe(401);
	expect((await app.stranger().get('/%E0%A4%A')).status).toBe(400);
});
