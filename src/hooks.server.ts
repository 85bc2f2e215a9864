import type { Handle, HandleServerError, RequestEvent, ServerInit } from '@sveltejs/kit';
import { building } from '$app/environment';
import { env } from '$env/dynamic/private';
import { start } from '#platform';
import { checkAccess } from '$lib/server/http/access';
import { readSession, renewSessionCookie } from '$lib/server/http/cookie';
import { answerDoubleClick } from '$lib/server/http/double-click';
import { describeError, failurePage, logFailure } from '$lib/server/http/failure';
import { addSecurityHeaders } from '$lib/server/http/headers';
import { repairUrl } from '$lib/server/http/repair-url';
import { log } from '$lib/server/log';
import type { Runtime } from '$lib/server/platform/runtime';
import { english } from '$lib/words/english';

let runtime: Runtime;

export const init: ServerInit = async () => {
	if (!building) runtime = await start(env, {});
};

export const handle: Handle = async ({ event, resolve }) => {
	if (building) throw new Error('A prerendered page would be served without the access check.');
	const startedAt = performance.now();
	const { services, ready, finish } = runtime.open(event.platform);
	const { locals } = event;
	Object.assign(locals, { services, words: english, user: null, session: null });

	try {
		await ready;
		Object.assign(locals, await readSession(event));
	} catch (error) {
		logFailure(event, error);
	}
	let response = locals.failure
		? undefined
		: (repairUrl(event) ?? checkAccess(event) ?? (await resolve(event)));
	if (response && !locals.failure) {
		const repeat = answerDoubleClick(event, response.status);
		response = (await repeat.catch((error) => logFailure(event, error))) ?? response;
	}
	if (!response || locals.failure) response = failurePage(event, response);

	response = addSecurityHeaders(event, response);
	renewSessionCookie(event, response);
	logRequest(event, response, startedAt);
	await finish?.();
	return response;
};

export const handleError: HandleServerError = ({ event, error, status, message }) => {
	if (status >= 500) logFailure(event, error);
	// An error can come before `handle` has chosen the words, such as when a route fails to load.
	return describeError(event.locals.words ?? english, status, message);
};

function logRequest(
	{ request, route }: RequestEvent,
	{ status }: Response,
	startedAt: number
): void {
	if (request.method === 'GET' && status < 300) return;
	const ms = Math.round(performance.now() - startedAt);
	// The route's pattern and never the path, which can hold a token.
	log('info', 'request', { method: request.method, route: route.id, status, ms });
}
