import { hashSync } from 'bcryptjs';
import { Scrypt } from 'lucia';
import { addAuthenticator, FACTOR_KEYS, SECOND_STEP } from '../support/authenticator.ts';
import { addImportedUser, imported } from '../support/imported.ts';
import {
	ANN,
	BO,
	describe,
	expect,
	PASSWORD,
	PLATFORMS,
	SERVERS,
	SWAPPED,
	test
} from './support/test.ts';

const RUNS = [
	...[...SERVERS, 'bun-adapter'].map((target) => [target, 'file']),
	...[...SERVERS, ...PLATFORMS, ...SWAPPED].map((target) => [target, 'sqld'])
];

describe.each(RUNS)('on %s, with the database in %s', (target, database) => {
	test('a visitor signs up, clicks the link and is verified', async ({ deploy }) => {
		const app = await deploy(target, { database });
		const form = await app.stranger().get('/signup');
		const [, sheet] = /href="([^"]+\.css)"/.exec(form.html);
		const styles = await app.stranger().get(new URL(sheet, `${app.origin}/signup`).href);
		expect(styles.headers['content-type']).toMatch(/^text\/css/);

		const ann = await app.signUp(ANN);
		const { link } = await app.inbox.next(ANN);
		expect((await app.stranger().get(link)).status).toBe(303);
		expect(await ann.verifiedAs()).toBeUndefined();

		expect(await ann.get(link)).toMatchObject({ status: 302, location: '/' });
		expect((await ann.get('/')).text).toContain(ANN);
		expect(await ann.verifiedAs()).toBe(ANN);
		expect((await ann.get(link)).status).toBe(400);

		expect((await ann.post('/logout')).status).toBe(302);
		expect(await ann.verifiedAs()).toBeUndefined();
		expect(await (await app.signIn(ANN)).verifiedAs()).toBe(ANN);
		await app.outboxEmptied();
		expect(app.log).not.toMatch(/error/i);
	});
});

// These need bcrypt, scrypt, AES and HMAC, which each runtime provides in its own way.
test.for([...SERVERS, ...PLATFORMS, ...SWAPPED])(
	'on %s, imported users sign in, and one adds an authenticator',
	async (target, { deploy }) => {
		const app = await deploy(target, { env: { FACTOR_KEYS } });
		// A function makes its tables at its first request.
		await app.stranger().get('/healthz');
		await addImportedUser(app, ANN, imported(hashSync(PASSWORD, 4)));
		await addImportedUser(app, BO, imported(await new Scrypt().hash(PASSWORD)));

		expect(await (await app.signIn(BO)).verifiedAs()).toBe(BO);
		const phone = await addAuthenticator(app, await app.signIn(ANN), ANN);

		const ann = await app.signIn(ANN);
		expect(await ann.verifiedAs()).toBeUndefined();
		await ann.post(SECOND_STEP, { factor: phone.code() });
		expect(await ann.verifiedAs()).toBe(ANN);
		expect(app.log).not.toMatch(/error/i);
	}
);
