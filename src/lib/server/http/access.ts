import { redirect, type RequestEvent } from '@sveltejs/kit';
import type { RouteId } from '$app/types';
import { isFromThisMachine } from './client-address';
import { notFoundPage } from './failure';
import { actionName } from './form';
import { signInPath } from '../next';
import { isClientRouterRequest, redirectTo } from './respond';

/** Who gets in. A claim is a user whose address is not verified yet. */
const ADMITS = {
	public: ['signed-out', 'claim', 'verified'],
	session: ['claim', 'verified'],
	verified: ['verified'],
	/** Public, but a claim is sent on to its waiting page. */
	home: ['signed-out', 'verified']
};

/** `inbox` is for this machine, and only without SMTP_URL. */
type Access = keyof typeof ADMITS | 'inbox';

/** A route that is not listed needs a verified user. */
const ACCESS: Partial<Record<RouteId, Access>> = {
	'/': 'home',
	'/signup': 'public',
	'/login': 'public',
	'/logout': 'session',
	'/email-verification': 'session',
	'/email-verification/[token]': 'public',
	'/email-verification/[token]/confirm': 'public',
	'/password-reset': 'public',
	'/password-reset/[token]': 'public',
	'/email-change-undo/[token]': 'public',
	'/[x+2e]well-known/change-password': 'public',
	'/auth/check': 'public',
	'/healthz': 'public',
	'/cron': 'public',
	'/dev/inbox': 'inbox',
	'/dev/inbox/[id]': 'inbox'
};

/** Returns the refusal, or nothing if the request may go on. */
export function checkAccess(event: RequestEvent): Response | undefined {
	const { user } = event.locals;
	const access = accessFor(event);
	if (namesReservedAction(event)) return notFoundPage(event);
	if (access === 'inbox') return describeInbox(event)?.canOpen ? undefined : notFoundPage(event);
	const who = user ? (user.emailVerified ? 'verified' : 'claim') : 'signed-out';
	if (ADMITS[access].includes(who)) return undefined;

	const isRead = event.request.method === 'GET' || event.request.method === 'HEAD';
	const { pathname, search } = event.url;
	// Coming back to an action, or to signing out, would help nobody.
	const next = event.route.id === '/logout' ? '/' : pathname + (isRead ? search : '');
	const location = user ? '/email-verification' : signInPath(next);
	const status = isRead ? 302 : 303;
	if (isClientRouterRequest(event)) redirect(status, location);
	return redirectTo(status, location);
}

/** Tells a page that mail goes to the built-in inbox, and whether this visitor can open it. */
export function describeInbox(event: RequestEvent): { canOpen: boolean } | undefined {
	return event.locals.services.config.smtpUrl ? undefined : { canOpen: isFromThisMachine(event) };
}

/** SvelteKit would throw for `?/default`, and would call `?/toString` as if it were an action. */
function namesReservedAction({ request, url }: RequestEvent): boolean {
	if (request.method !== 'POST') return false;
	const name = actionName(url);
	return name !== undefined && (name === 'default' || name in Object.prototype);
}

function accessFor({ route, isRemoteRequest }: RequestEvent): Access {
	// The caller of a remote function can name any route, so we can't trust the route.
	if (isRemoteRequest) return 'verified';
	return route.id === null ? 'public' : (ACCESS[route.id] ?? 'verified');
}
