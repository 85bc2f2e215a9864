import { FACTOR_KEYS } from '../support/authenticator.ts';
import { expect, test } from '../support/built.ts';
import { audit } from '../support/built/audit.ts';
import { everyMail } from '../support/every-mail.ts';

async function expectButton(page, link) {
	// Outlook draws a coloured table cell. In a browser, the link fills it, so all of it is clickable.
	const cell = page.locator('table[role=presentation] td[bgcolor]');
	expect(await cell.getAttribute('bgcolor')).toMatch(/^#[0-9a-f]{6}$/);
	expect(await cell.getAttribute('style')).toMatch(/mso-padding-alt:[1-9]/);
	expect(await cell.locator('a').getAttribute('href')).toBe(link);
	expect(await cell.locator('a').boundingBox()).toEqual(await cell.boundingBox());
}

test('every kind of message is well formed, says the same in text and HTML, and is readable', async ({
	startApp,
	browser
}) => {
	const app = await startApp({
		APP_NAME: 'Tea & <Toast>',
		MAIL_FROM: 'hello@app.example',
		SIGN_IN_BY_LINK: 'true',
		FACTOR_KEYS
	});
	const mails = await everyMail(app);
	const page = await browser.newPage();
	expect(mails).toHaveLength(18);

	for (const { subject, from, headers, date, messageId, text, html, links, token, code } of mails) {
		expect(from.value).toEqual([{ name: 'Tea & <Toast>', address: 'hello@app.example' }]);
		expect(Math.abs(date - Date.now())).toBeLessThan(3_600_000);
		expect(messageId).toMatch(/^<.+@app\.example>$/);
		expect(headers.get('auto-submitted')).toBe('auto-generated');
		expect(text).toContain("If this wasn't you");
		expect(/works? once, for \d (hours?|days)/.test(text)).toBe(Boolean(token ?? code));
		expect(links.join()).not.toMatch(/@|%40/);
		expect(html).not.toMatch(/<img|<Toast>|url\(|src=|<!--/);

		await page.setContent(html);
		const hrefs = await page.$$eval('a', (anchors) => anchors.map((anchor) => anchor.href));
		expect([...new Set(hrefs)]).toEqual(links);
		const shown = await page.innerText('body');
		expect(shown).toContain(text.split('\n')[0]);
		expect(shown.match(/^\d{8,12}$/m)?.[0]).toBe(code);

		if (links.length > 0) await expectButton(page, links[0]);

		// Mail clients drop style sheets, some drop <main>, and Outlook needs `bgcolor`.
		await audit(page, `mail ${subject}`, html, {
			'no-inline-style': 'off',
			'no-deprecated-attr': 'off',
			'prefer-native-element': 'off'
		});
	}
	const references = app.inbox.mails.map(({ headers }) => headers.get('x-entity-ref-id'));
	expect(new Set(references).size).toBe(app.inbox.mails.length);
});
