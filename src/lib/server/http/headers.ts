import type { RequestEvent } from '@sveltejs/kit';
import { isEmbedded } from '../../site';
import { accessFor, followsOurRules } from './access';
import { addLanguageHeaders } from './language';
import { matchMailedLink } from './route';

type Header = [name: string, value: string];

const NO_STORE: Header = ['cache-control', 'no-store'];

// A page gets its policy from `svelte.config.js` instead, if that has one.
const STRICT_POLICY =
	"default-src 'none'; style-src 'self'; img-src 'self'; font-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

// Another app's layout is around our pages, and we can't know what that loads.
const EMBEDDED_POLICY = "base-uri 'none'; frame-ancestors 'none'";

const OURS: Header[] = [
	NO_STORE,
	['content-security-policy', isEmbedded ? EMBEDDED_POLICY : STRICT_POLICY],
	// It keeps tokens out of Referer. With `no-referrer`, browsers would send forms with no Origin.
	['referrer-policy', 'strict-origin'],
	['x-content-type-options', 'nosniff']
];

const OURS_WITH_HSTS: Header[] = [...OURS, ['strict-transport-security', 'max-age=31536000']];

/** Each header is added unless the route has set its own. */
export function addSecurityHeaders(event: RequestEvent, response: Response): Response {
	const headers = headersFor(event);
	const add = (target: Response): Response => {
		for (const [name, value] of headers) {
			if (!target.headers.has(name)) target.headers.set(name, value);
		}
		if (followsOurRules(event)) addLanguageHeaders(event, target.headers);
		// A link that someone has pasted on the web must not reach a search engine, with its address.
		if (matchMailedLink(event.url)) target.headers.set('x-robots-tag', 'noindex');
		return target;
	};
	// The headers of a response from `fetch` or `Response.redirect` can't be changed. A session that
	// has just been renewed adds a cookie after this.
	const copy = (): Response => add(new Response(response.body, response));
	try {
		return event.locals.session?.fresh ? copy() : add(response);
	} catch {
		return copy();
	}
}

function headersFor(event: RequestEvent): Header[] {
	const { config, options } = event.locals.services;
	// HSTS applies to the whole host, so it is not for a part of a site to set.
	if (options.wholeSite) return config.isHttps ? OURS_WITH_HSTS : OURS;
	if (followsOurRules(event)) return OURS;
	return accessFor(event) === 'public' ? [] : [NO_STORE];
}
