import { ANN, PASSWORD, FACTOR_KEYS, PAGE, Phone } from './test.ts';
import { addAuthenticator, expect, expectRefusal, test } from './test.ts';

const REQUIRED = { FACTOR_KEYS, REQUIRE_SECOND_FACTOR: 'true' };

test('a verified user with no factor is sent to set one up, and then on', async ({ startApp }) => {
	const app = await startApp(REQUIRED);
	const ann = await app.verifiedUser(ANN);

	const start = await ann.open('/account?change=password');
	expect(start.text).toContain('This site needs an authenticator app');
	const refused = await ann.formOn(start, '?/start').send({ password: 'a wrong one' });
	const page = await ann.formOn(refused, '?/start').send({ password: PASSWORD });
	const { code } = await app.inbox.next(ANN, /Your code/);
	const done = await ann.formOn(page, '?/finish').send({ code, factor: new Phone(page).code() });

	expect(done.location).toBe('/account?change=password');
	expect((await ann.get('/')).status).toBe(200);
	expect(await ann.verifiedAs()).toBe(ANN);
});

test('until then, nothing that needs a verified user opens', async ({ startApp }) => {
	const options = { access: { '/': 'home', '/api/*': 'api' } };
	const app = await startApp(REQUIRED, { options });
	const ann = await app.verifiedUser(ANN);

	expect((await ann.get('/')).location).toBe(PAGE);
	expect(await ann.get('/auth/check', { 'x-original-uri': '/wiki' })).toMatchObject({
		status: 401,
		location: `${PAGE}?next=%2Fwiki`
	});
	expect(await ann.get('/api/notes')).toMatchObject({
		status: 401,
		html: expect.stringContaining('Set up an authenticator')
	});
	// A thief with the password could otherwise move the account, and add a factor from there.
	await expectRefusal(app, { status: 303 }, () => ann.askToChange('thief@example.com'));
	await expectRefusal(app, { status: 303 }, () => ann.post(`${PAGE}?/remote=abc/save`));
	expect((await ann.signOut()).status).toBe(302);
});

test('a claim is still sent to its waiting page', async ({ startApp }) => {
	const claim = await (await startApp(REQUIRED)).signUp(ANN);

	for (const url of ['/', PAGE, '/auth/check']) {
		expect((await claim.get(url)).location).toBe('/email-verification');
	}
});

test('a user who removes the factor must set up another', async ({ startApp }) => {
	const app = await startApp(REQUIRED);
	const ann = await app.verifiedUser(ANN);
	const phone = await addAuthenticator(app, ann, ANN);
	expect(await app.userOf(ann)).not.toHaveProperty('needsFactor');

	const page = await ann.fillIn(PAGE, { password: PASSWORD, factor: phone.code() }, '?/remove');

	expect(page.text).toContain('This site needs an authenticator app');
	expect(page.html).not.toContain('factorRemoved');
	expect(await app.userOf(ann)).toMatchObject({ needsFactor: true });
});

test('the form can’t send anyone to another site', async ({ startApp }) => {
	const app = await startApp(REQUIRED);
	const ann = await app.verifiedUser(ANN);
	const page = await ann.post(`${PAGE}?/start`, { password: PASSWORD, next: '//example.org' });
	const { code } = await app.inbox.next(ANN, /Your code/);

	const done = await ann.formOn(page, '?/finish').send({ code, factor: new Phone(page).code() });

	expect(done.location).toBe('/');
});
