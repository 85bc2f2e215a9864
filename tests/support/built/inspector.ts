import { expect } from 'vitest';
import { audit } from './audit.ts';

/** Drives a page, and audits each answer as the server sent it. */
export async function inspector(browser, app) {
	const page = await browser.newPage({ baseURL: app.origin });
	page.on('console', (message) => expect.soft(message.text()).not.toMatch(/Content Security/));
	const check = async (name, status, response) => {
		expect(response.status(), name).toBe(status);
		const html = await response.text();
		expect(html).not.toContain('<script');
		const unmasked = 'input[name*=assword]:not([type=password][autocomplete$=-password])';
		expect(await page.locator(unmasked).count(), name).toBe(0);
		const hasSession = (await page.request.get('/logout', { maxRedirects: 0 })).ok();
		expect(await page.locator('header button').isVisible(), name).toBe(hasSession);
		await audit(page, name, html);
	};
	return {
		page,
		visit: async (name, url, status = 200) => check(name, status, await page.goto(url)),
		async submit(name, action, fields, status) {
			const form = page.locator(action ? `main form[action="${action}"]` : 'main form').last();
			await form.evaluate((element) => element.closest('details')?.setAttribute('open', ''));
			for (const [field, value] of Object.entries(fields)) {
				await form.locator(`[name=${field}]`).fill(value);
			}
			const [response] = await Promise.all([
				page.waitForNavigation(),
				form.locator('button').click()
			]);
			await check(name, status, response);
		}
	};
}
