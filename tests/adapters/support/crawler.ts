import { expect } from 'vitest';
import type { Answer } from '../../support/answer.ts';
import type { BuiltApp } from '../../support/built/app.ts';
import { Visitor } from '../../support/visitor.ts';
import { BASE } from './planted.ts';

/**
 * Makes the app's visitors put the base before the paths that a test gives them, and note every
 * address that they are shown. The function that it returns checks those, and those in the mail.
 */
export function crawl(app: BuiltApp): () => Promise<string[]> {
	/** Each address, and where it was found. */
	const found = new Map<string, string>();

	function note(text: string, page: string, location?: string): void {
		const matches = text.matchAll(/ (?:href|action|src)="(.*?)"|url\('(.*?)'\)/g);
		const addresses = [...matches].map((match) => match[1] ?? match[2]);
		for (const address of location ? [location, ...addresses] : addresses) {
			// That link opens the visitor's authenticator app.
			if (address.startsWith('otpauth:')) continue;
			found.set(new URL(address.replaceAll('&amp;', '&'), page).href, page);
		}
	}

	class Crawler extends Visitor {
		override async send(...[method, path, options]: Parameters<Visitor['send']>): Promise<Answer> {
			const isShort = path.startsWith('/') && !path.startsWith(BASE);
			const url = isShort ? BASE + path : path;
			const answer = await super.send(method, url, options);
			note(answer.html, new URL(url, app.origin).href, answer.location);
			return answer;
		}
	}
	app.stranger = (headers) => new Crawler(app, headers);

	return async () => {
		await app.outboxEmptied();
		for (const { subject, links, html } of app.inbox.mails) {
			for (const link of links) found.set(link, subject);
			note(html || '', app.origin);
		}
		// This loop also reaches the addresses that its own requests add.
		for (const [url, source] of found) {
			const start = `${app.origin}${BASE}/`;
			expect(url.slice(0, start.length), `${url}, from ${source}`).toBe(start);
			const { status } = await app.stranger().get(url);
			// A 400 is the page for a link that has been used.
			expect([200, 302, 303, 400], `${url}, from ${source}`).toContain(status);
		}
		return [...found.keys()].map((url) => url.slice(app.origin.length + BASE.length));
	};
}
