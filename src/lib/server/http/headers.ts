import type { RequestEvent } from '@sveltejs/kit';
import { MAILED_LINK } from './repair-url';

/** Each is added unless the route has set its own. Pages get their CSP from `svelte.config.js`. */
const DEFAULTS = Object.entries({
	'cache-control': 'no-store',
	'content-security-policy':
		"default-src 'none'; style-src 'self'; img-src 'self'; font-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
	// It keeps tokens out of Referer. With `no-referrer`, browsers would send forms with no Origin.
	'referrer-policy': 'strict-origin',
	'x-content-type-options': 'nosniff'
});

const HTTPS_DEFAULTS = [...DEFAULTS, ['strict-transport-security', 'max-age=31536000']];

export function addSecurityHeaders({ locals, url }: RequestEvent, response: Response): Response {
	const { isHttps } = locals.services.config;
	const add = (target: Response): Response => {
		for (const [name, value] of isHttps ? HTTPS_DEFAULTS : DEFAULTS) {
			if (!target.headers.has(name)) target.headers.set(name, value);
		}
		// A link that someone has pasted on the web must not reach a search engine, with its address.
		if (MAILED_LINK.test(url.pathname)) target.headers.set('x-robots-tag', 'noindex');
		return target;
	};
	try {
		return add(response);
	} catch {
		// The headers of a response from `fetch` or `Response.redirect` can't be changed.
		return add(new Response(response.body, response));
	}
}
