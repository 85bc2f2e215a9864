import type { RequestEvent } from '@sveltejs/kit';

/** A browser also fetches links that nobody has clicked yet. That must not use them up. */
export function isClick({ request }: RequestEvent): boolean {
	const purposes = ['sec-purpose', 'purpose', 'x-purpose', 'x-moz'];
	const isAhead = purposes.some((name) =>
		/prefetch|prerender|preview/i.test(request.headers.get(name) ?? '')
	);
	return request.method === 'GET' && !isAhead;
}
