import { signInPath } from '$lib/server/next';
import { at } from '$lib/site';
import type { RequestHandler } from './$types';

/** For a reverse proxy, which asks here before it lets a request through to another app. */
export const GET: RequestHandler = ({ locals: { user }, request }) => {
	if (user?.emailVerified) {
		const headers = { 'x-user-id': user.id, 'x-user-email': user.email };
		return new Response(null, { status: 204, headers });
	}
	// Where the proxy should send this visitor. nginx can't percent-encode `next` by itself.
	const location = user
		? at('/email-verification')
		: signInPath(request.headers.get('x-original-uri'));
	return new Response(null, { status: 401, headers: { location } });
};
