import { onTestFinished } from 'vitest';
import { expect, test } from '../../support/built.ts';
import { screenshot } from '../../support/built/audit.ts';
import { Inbox } from '../../support/inbox.ts';
import type { SvApp } from './sv-app.ts';

/** Called before the recipes' build. Their `words` option gets the entries from docs/languages.md. */
export function addLanguages(app: SvApp, guide: string): void {
	const [, entries] = guide.match(/^\+\twords: \{\n(.*?)^\+\t\},/ms);
	const hooks = app.read('src/hooks.server.ts');
	app.write(
		'src/hooks.server.ts',
		hooks.replace('\twords: {\n', `$&${entries.replace(/^\+/gm, '')}`)
	);
}

export function testLanguages(getApp: () => SvApp, kit: 2 | 3): void {
	test('our card and mail follow the visitor’s language, and the app adds one', async ({
		browser
	}) => {
		const inbox = await Inbox.open();
		onTestFinished(() => inbox.stop());
		const env = { SMTP_URL: inbox.url, LANGUAGES: 'all', IP_LIMIT_FACTOR: '100' };
		const { origin, stranger } = await getApp().start('build', env);
		const page = await browser.newPage({ baseURL: origin, locale: 'it-CH' });

		await page.goto('/signup');
		expect(await page.locator('.mailproof').innerText()).toMatch(/Registrati.*Password/s);
		await page.getByRole('button', { name: 'Deutsch' }).click();
		await page.getByRole('heading', { name: 'Mitmachen' }).waitFor();
		await page.getByRole('button', { name: 'العربية' }).click();
		await page.locator('html[lang=en] .mailproof[lang=ar][dir=rtl]').waitFor();
		await screenshot(page, `kit ${kit} arabic`);

		expect((await page.request.get('/about')).headers()['content-language']).toBeUndefined();
		const kim = stranger();
		await kim.post('/language', { language: 'ja' });
		await kim.signUp('kim@example.com');
		expect((await inbox.next('kim@example.com')).html).toContain('lang="ja"');
	});
}
