import { expect, PASSWORD, test } from '../support/built.ts';
import { audit } from '../support/built/audit.ts';
import { DIGITS_FIRST, tour, TOUR_SETTINGS } from './tour.ts';

const SETTINGS = { ...TOUR_SETTINGS, LANGUAGES: 'all' };

// A title's length is the translation's own, and the rest is how mail has to be written.
const PAGE_RULES = { 'long-title': 'off' } as const;
const MAIL_RULES = {
	...PAGE_RULES,
	'no-inline-style': 'off',
	'no-deprecated-attr': 'off',
	'prefer-native-element': 'off'
} as const;

test.for(['ar', 'ja', 'de'])(
	'in %s, the pages and mail are valid and accessible at 320 px',
	{ timeout: 600_000 },
	async (language, { startApp, browser }) => {
		const app = await startApp(SETTINGS);
		const page = await browser.newPage();

		for (const [name, { html }] of Object.entries(await tour(app, language))) {
			// At its own origin, where its style sheet is.
			const sheet = html.match(/rel="stylesheet" href="(.*?)"/)[1];
			const body = html.replace(sheet, '/mailproof.css');
			await page.route('**/shown', (route) => route.fulfill({ contentType: 'text/html', body }));
			await page.goto(`${app.origin}/shown`);
			expect(await page.getAttribute('html', 'lang'), name).toBe(language);
			await audit(page, `${language} ${name}`, html, PAGE_RULES);
		}
		const mails = new Map(app.inbox.mails.map(({ subject, html }) => [subject, html]));
		for (const [number, html] of [...mails.values()].entries()) {
			await page.setContent(html);
			await audit(page, `${language} mail ${number}`, html, MAIL_RULES);
		}
	}
);

test('with no JavaScript, a visitor switches to Arabic and signs up', async ({
	startApp,
	browser
}) => {
	const app = await startApp(SETTINGS);
	const page = await browser.newPage({
		baseURL: app.origin,
		locale: 'de-AT',
		javaScriptEnabled: false
	});
	await page.goto('/signup');
	expect(await page.getAttribute('html', 'lang')).toBe('de');

	await page.getByRole('button', { name: 'العربية' }).click();
	await page.locator('[dir=rtl] [name=email]').fill(DIGITS_FIRST);
	await page.locator('[name=password]').fill(PASSWORD);
	await page.keyboard.press('Enter');

	const leftEdges = await page.locator('main bdi').evaluate(({ firstChild: text }) =>
		[...text.data].map((_, index) => {
			const range = document.createRange();
			range.setStart(text, index);
			range.setEnd(text, index + 1);
			return range.getBoundingClientRect().left;
		})
	);
	expect(leftEdges).toHaveLength(DIGITS_FIRST.length);
	expect(leftEdges).toEqual(leftEdges.toSorted((a, b) => a - b));
	await page.goto((await app.inbox.next(DIGITS_FIRST, /تأكيد|أكّد|أكد/)).link);
	expect(await app.isVerified(DIGITS_FIRST)).toBe(true);
});

test('the server does not start with a language that has no words', async ({ prepareApp }) => {
	const app = await prepareApp({ env: { LANGUAGES: 'en,it' } });
	await expect(app.start()).rejects.toThrow(/Can't start: LANGUAGES has "it"/);
});
