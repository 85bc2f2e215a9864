import { deliver } from '../../src/lib/server/mail/deliver.ts';
import { checkTransportOption, createTransport } from '../../src/lib/server/mail/sender.ts';
import { readConfig } from '../../src/lib/server/config.ts';
import { SECRET_KEY } from '../support/app.ts';
import { hang } from '../support/provider.ts';
import { ACCEPTED, ANN, expect, test as base } from '../support/test.ts';

const test = base.extend({
	/** Signs ANN up in an app whose transport does what `answer` does. */
	signUpWith: ({ startApp }, use) =>
		use(async (answer) => {
			const calls = [];
			const transport = (mail, { signal }) => {
				calls.push({ ...mail, signal, link: mail.text.match(/^http\S+$/m)[0] });
				return answer(mail);
			};
			const app = await startApp({ SMTP_URL: undefined }, { options: { transport } });
			const outbox = () => app.rows('select status, fault, reply from outbox');
			return { app, calls, outbox, ann: await app.signUp(ANN) };
		})
});

test('the app’s function sends the mail, in place of the built-in inbox', async ({
	signUpWith
}) => {
	const { app, calls, outbox, ann } = await signUpWith(async () => {});
	await app.runSender();

	expect((await ann.get('/email-verification')).text).not.toContain('built-in inbox');
	expect(await outbox()).toMatchObject([{ status: 'sent' }]);
	expect(calls).toMatchObject([{ to: ANN, from: { address: 'no-reply@localhost' } }]);
	expect(await ann.get(calls[0].link)).toMatchObject(ACCEPTED);
});

test('a function that throws is tried again, and its link works', async ({ signUpWith }) => {
	const { app, calls, ann } = await signUpWith(({ text }) => {
		throw new Error(`Could not send ${text}`);
	});
	await app.runSender();
	await app.passTime({ seconds: 7 });
	await app.runSender();

	expect(calls).toHaveLength(2);
	expect(JSON.stringify(await app.dump()) + app.log).not.toContain(calls[1].link.slice(-40));
	expect(await ann.get(calls[0].link)).toMatchObject(ACCEPTED);
});

test.for([
	[202, 'sent', null],
	[401, 'queued', 'operator'],
	[429, 'queued', 'temporary'],
	[503, 'queued', 'temporary']
])('a returned %s leaves the mail %s', async ([code, status, fault], { signUpWith }) => {
	const { app, outbox } = await signUpWith(async () => new Response('A key', { status: code }));
	await app.runSender();

	expect(await outbox()).toEqual([{ status, fault, reply: `${code} from the app’s transport` }]);
});

test('a function that ignores its signal is given up on time', async ({ signUpWith }) => {
	const { app, calls, outbox } = await signUpWith(hang);
	const { services } = app;
	const [row] = await app.leaseMail();

	await deliver(services, createTransport(services.config, services.options), row, 0);

	expect(calls[0].signal.aborted).toBe(true);
	expect(await outbox()).toMatchObject([{ status: 'queued', fault: 'temporary' }]);
});

test('the settings must agree with the option', () => {
	const check = (env, options) => () =>
		checkTransportOption(readConfig({ ORIGIN: 'http://localhost', SECRET_KEY, ...env }), options);
	const option = { transport: async () => {} };

	expect(check({ MAIL_URL: 'transport' }, option)).not.toThrow();
	expect(check({}, option)).not.toThrow();
	expect(check({ MAIL_URL: 'transport' }, {})).toThrow('no option of that name');
	expect(check({ MAIL_URL: 'resend://key' }, option)).toThrow('would not be used');
	expect(check({ SMTP_URL: 'smtp://mail.example' }, option)).toThrow('would not be used');
});
