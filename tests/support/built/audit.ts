import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import axe, { type AxeResults, type RunOptions } from 'axe-core';
import { HtmlValidate, type RuleConfig } from 'html-validate';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

const validator = (rules: RuleConfig): HtmlValidate =>
	new HtmlValidate({ extends: ['html-validate:recommended', 'html-validate:document'], rules });

// These are matters of taste in how valid HTML is written, and Svelte and Prettier decide them.
const TASTE: RuleConfig = {
	'void-style': 'off',
	'doctype-style': 'off',
	'attribute-boolean-style': 'off',
	'attribute-empty-style': 'off',
	'no-trailing-whitespace': 'off',
	'require-sri': ['error', { target: 'crossorigin' }]
};

// Dark mode changes only colours, so only the rules about colours run a second time.
const AXE_OPTIONS: Record<'light' | 'dark', RunOptions> = {
	light: { resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } },
	dark: { resultTypes: ['violations'], runOnly: ['color-contrast', 'link-in-text-block'] }
};

/** Checks the open page's HTML, and its accessibility in light and dark at 320 px. */
export async function audit(
	page: Page,
	name: string,
	html: string,
	rules: RuleConfig = {}
): Promise<void> {
	const { results } = await validator({ ...TASTE, ...rules }).validateString(html);
	const invalid = results.flatMap(({ messages }) =>
		messages.map(({ ruleId, message }) => `${ruleId}: ${message}`)
	);
	expect.soft(invalid, name).toEqual([]);

	await page.setViewportSize({ width: 320, height: 640 });
	expect.soft(await page.evaluate('document.documentElement.scrollWidth'), name).toBe(320);
	await page.evaluate(axe.source);
	for (const colorScheme of ['light', 'dark'] as const) {
		await page.emulateMedia({ colorScheme });
		const options = JSON.stringify(AXE_OPTIONS[colorScheme]);
		const { violations } = await page.evaluate<AxeResults>(`axe.run(${options})`);
		expect
			.soft(
				violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
				name
			)
			.toEqual([]);
		await screenshot(page, `${name} ${colorScheme}`);
	}
}

/** `SCREENSHOTS=folder npm test` keeps a picture of every page and message. */
export async function screenshot(page: Page, name: string): Promise<void> {
	const folder = process.env.SCREENSHOTS;
	if (!folder) return;
	mkdirSync(folder, { recursive: true });
	await page.screenshot({ path: join(folder, `${name.replace(/\W+/g, '-')}.png`), fullPage: true });
}
