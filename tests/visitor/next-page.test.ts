// `?next=` brings a visitor back to the page that they asked for before they signed in.
import fc from 'fast-check';
import { parseNext } from '../../src/lib/server/next.ts';
import { ANN, describe, expect, OTHER_PASSWORD, PASSWORD, test } from '../support/test.ts';

const WANTED = '/account?tab=a%20b&c';
const CREDENTIALS = { email: ANN, password: PASSWORD };

/** Asks for the page, and follows a link from the sign-in form that comes in its place. */
async function follow(browser, label) {
	const { html } = await browser.open(WANTED);
	return html.match(new RegExp(`href="([^"]*)">${label}<`))[1];
}

describe('the visitor lands on the page that was asked for', () => {
	const ways = {
		'in one click': (laptop, _, { link }) => laptop.open(link),
		'by code': (laptop, _, { code }) => laptop.fillIn('/email-verification', { code }, '?/code'),
		'on another device': (_, phone, { link }) => phone.fillIn(link, { password: PASSWORD })
	};
	test.for(Object.keys(ways))('after signing up and verifying %s', async (way, { app }) => {
		const laptop = app.stranger();
		const waiting = await laptop.fillIn(await follow(laptop, 'Sign up'), CREDENTIALS);
		await app.inbox.next(ANN);
		await laptop.resend();

		const page = await ways[way](laptop, app.stranger(), await app.inbox.next(ANN));

		expect([waiting.url, page.url, page.status]).toEqual(['/email-verification', WANTED, 200]);
		expect(await app.rows('select landing_path from user')).toEqual([{ landing_path: null }]);
	});

	test('after a reset on another device, with or without an account', async ({ app }) => {
		for (const [subject, password] of [
			[/No account/, PASSWORD],
			[/Reset/, OTHER_PASSWORD]
		]) {
			const laptop = app.stranger();
			await laptop.fillIn(await follow(laptop, 'Reset it'), { email: ANN });
			const { link } = await app.inbox.next(ANN, subject);

			expect((await app.stranger().fillIn(link, { password })).url).toBe(WANTED);
			expect(link).not.toContain('?');
		}
	});

	test('after signing in to a sign-up that was left unverified', async ({ app }) => {
		await app.signUp(ANN);
		const ann = app.stranger();
		await ann.fillIn(WANTED, CREDENTIALS);

		expect((await ann.get((await app.inbox.next(ANN)).link)).location).toBe(WANTED);
	});

	test('after signing up a second time, from the plain form', async ({ app }) => {
		const ann = app.stranger();
		await ann.fillIn(await follow(ann, 'Sign up'), CREDENTIALS);
		await ann.fillIn('/signup', CREDENTIALS);

		expect((await ann.get((await app.inbox.next(ANN)).link)).location).toBe(WANTED);
	});

	test('after signing up by mistake, and then signing in', async ({ app }) => {
		await app.verifiedUser(ANN);
		const ann = app.stranger();
		await ann.fillIn(await follow(ann, 'Sign up'), { email: ANN, password: OTHER_PASSWORD });

		expect((await ann.fillIn('/login', CREDENTIALS)).url).toBe(WANTED);
	});
});

test('neither another site nor a stranger’s sign-up chooses the page', async ({ app }) => {
	await app.stranger().post('/signup?next=%2Faccount', { email: ANN, password: OTHER_PASSWORD });
	const { link } = await app.inbox.next(ANN);
	expect((await app.stranger().submit(link)).location).toBe('/');

	await app.stranger().post('/password-reset?next=//evil.example', { email: ANN });
	const reset = await app.inbox.next(ANN, /Reset/);
	expect((await app.stranger().submit(reset.link, OTHER_PASSWORD)).location).toBe('/');
});

test('next stays on the origin, whatever it holds', () => {
	const anything = fc.string({ unit: 'binary', maxLength: 2 });
	const pieces = ['/', '//', '\\', '.', '..', '\t', '%2e', 'evil.example', 'https:', '?', '#', '@'];
	const piece = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 9 }, anything);
	const text = fc.array(piece, { maxLength: 5 }).map((parts) => parts.join(''));

	const property = fc.property(text, (input) => {
		const next = parseNext(input);
		expect(parseNext(next)).toBe(next);
		expect(new URL(next, 'https://app.example').origin).toBe('https://app.example');
		expect(next).toMatch(/^\/[!-~]*$/);
	});

	fc.assert(property, { seed: 1, numRuns: 5000 });
});
