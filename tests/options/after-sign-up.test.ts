import type { Answer } from '../support/answer.ts';
import type { InProcessApp } from '../support/in-process/app.ts';
import { ANN, BO, expect, OTHER_PASSWORD, PASSWORD, test } from '../support/test.ts';

const WELCOME = { options: { afterSignUp: '/welcome' } };
const NEXT = `?next=${encodeURIComponent('/orders?page=2')}`;

async function signUp(app: InProcessApp, query: string) {
	const ann = app.stranger();
	await ann.post(`/signup${query}`, { email: ANN, password: PASSWORD });
	return { ann, mail: await app.inbox.next(ANN) };
}

const WAYS: Record<string, (app: InProcessApp, query: string) => Promise<Answer>> = {
	link: (app, query) => signUp(app, query).then(({ ann, mail }) => ann.get(mail.link)),
	code: (app, query) => signUp(app, query).then(({ ann, mail }) => ann.enterCode(mail.code)),
	password: (app, query) => signUp(app, query).then(({ mail }) => app.stranger().submit(mail.link)),
	async 'finish link'(app, query) {
		await app.stranger().post(`/password-reset${query}`, { email: ANN });
		return app.stranger().submit((await app.inbox.next(ANN)).link);
	}
};

test.for(Object.keys(WAYS))(
	'a sign-up that is verified by %s lands there',
	async (way, { startApp }) => {
		expect((await WAYS[way](await startApp({}, WELCOME), '')).location).toBe('/welcome');
		expect((await WAYS[way](await startApp({}, WELCOME), NEXT)).location).toBe(`/welcome${NEXT}`);
	}
);

test('a new password lands there without the claim’s `next`, which a stranger may have chosen', async ({
	startApp
}) => {
	const app = await startApp({}, WELCOME);
	const { mail } = await signUp(app, NEXT);

	expect((await app.stranger().submit(mail.link, OTHER_PASSWORD)).location).toBe('/welcome');
});

test('the page is not told to go on to itself', async ({ startApp }) => {
	const app = await startApp({}, WELCOME);
	expect((await WAYS.link(app, '?next=/welcome')).location).toBe('/welcome');
});

test('a double click lands there twice', async ({ startApp }) => {
	const app = await startApp({}, WELCOME);
	const { ann, mail } = await signUp(app, NEXT);
	const form = await ann.form('/email-verification', '?/code');

	const first = await form.send({ code: mail.code ?? '' }, ann.twin());
	const second = await form.send({ code: mail.code ?? '' });

	expect([first.location, second.location]).toEqual([`/welcome${NEXT}`, `/welcome${NEXT}`]);
});

test('a change of address, a reset and a sign-in do not land there', async ({ startApp }) => {
	const app = await startApp({}, WELCOME);
	const ann = await app.verifiedUser(ANN);

	expect((await ann.get((await app.changeMail(ann, BO)).link)).location).toBe('/');
	expect((await app.stranger().signIn(BO)).location).toBe('/');
	expect((await ann.submit((await app.resetMail(BO)).link, OTHER_PASSWORD)).location).toBe('/');
});
