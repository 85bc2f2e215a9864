import { stepBefore } from '$lib/server/http/access';
import type { RequestHandler } from './$types';

/** For a reverse proxy, which asks here before it lets a request through to another app. */
export const GET: RequestHandler = ({ locals: { user }, request }) => {
	if (user?.emailVerified && !user.needsFactor) {
		const headers = { 'x-user-id': user.id, 'x-user-email': user.email };
		return new Response(null, { status: 204, headers });
	}
	// Where the proxy should send this visitor. nginx can't percent-encode `next` by itself.
	const location = stepBefore(user, request.headers.get('x-original-uri'));
	return new Response(null, { status: 401, headers: { location } });
};
