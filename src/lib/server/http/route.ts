import { unescape } from 'node:querystring';
import type { RequestEvent } from '@sveltejs/kit';
import { withoutGroups } from '../../route-groups';
import { base } from '../../site';

const FOR_MACHINES: (string | null)[] = [
	'/healthz',
	'/cron',
	'/auth/check',
	'/mail-events/resend',
	'/mail-events/postmark'
];
const MAX_FOLDERS = 20;
const MAILED_LINK = /^\/(email-verification|password-reset|email-change-undo|login\/link)\/(.+)$/i;

/** The route's id without its groups. In another app, `/login` is `/(mailproof)/login`. */
export function routeOf({ route }: RequestEvent): string | null {
	return route.id === null ? null : withoutGroups(route.id);
}

/** The path without the base. It is cut short, because the visitor chooses its length. */
export function pathOf({ url }: RequestEvent): string {
	// Unlike `decodeURI`, this does not throw for a damaged path.
	return unescape(url.pathname.slice(base.length)).split('/', MAX_FOLDERS).join('/') || '/';
}

export function isForMachines(event: RequestEvent): boolean {
	return FOR_MACHINES.includes(routeOf(event));
}

/** Also matches a link that a mail program has damaged, and that no route matches any more. */
export function matchMailedLink({ pathname }: URL): RegExpExecArray | null {
	return MAILED_LINK.exec(pathname.slice(base.length));
}
