// SvelteKit's three server hooks. `src/hooks.server.ts` and every other app get them from here.
import { isHttpError, isRedirect, type RequestEvent, type ResolveOptions } from '@sveltejs/kit';
import { building } from '$app/env';
import { start } from '#platform';
import type { ProblemDetails } from '../../components/problem-details';
import { isEmbedded } from '../../site';
import { english } from '../../words/english';
import { Unavailable, unwrap } from '../errors';
import { log } from '../log';
import type { Options } from '../options';
import type { Runtime } from '../platform/runtime';
import { checkAccess, followsOurRules } from './access';
import { checkAccessOption } from './app-access';
import { renewSessionCookie, validateLuciaSession } from './cookie';
import { answerDoubleClick } from './double-click';
import { describeError, failurePage, logFailure } from './failure';
import { addSecurityHeaders } from './headers';
import { pageOptionsFor } from './language';
import { fillLocals } from './locals';
import { checkPrerendered, servicesForBuild } from './prerender';
import { repairUrl } from './repair-url';

// These two are written out, because SvelteKit 2 and 3 have different ones, in different modules.
type Handle = (input: {
	event: RequestEvent;
	resolve: (event: RequestEvent, options?: ResolveOptions) => Response | Promise<Response>;
}) => Promise<Response>;

type Caught = {
	event: RequestEvent;
	error: unknown;
	/** SvelteKit 2 gives these two. */
	status?: number;
	message?: string;
	/** SvelteKit 3 gives this. */
	kind?: string;
};

export interface Hooks {
	init(): Promise<void>;
	handle: Handle;
	handleError(caught: Caught): ProblemDetails | undefined;
	/** Adds all that `handle` does before and after the session and the access check. */
	wrap(steps: Handle): Handle;
}

export function mailproof(options: Options = {}): Hooks {
	checkAccessOption(options.access);
	let runtime: Runtime | undefined;

	function wrap(steps: Handle): Handle {
		return async (input) => {
			const { event } = input;
			if (building) {
				fillLocals(event, await servicesForBuild(options));
				return checkPrerendered(event, await input.resolve(event));
			}
			if (!runtime) throw new Error('src/hooks.server.ts must also export Mailproof’s `init`.');

			const { services, ready, finish } = await runtime.open(event.platform);
			fillLocals(event, services);
			const response = await answer(event, async () => {
				await ready;
				return repairUrl(event) ?? steps(inVisitorsLanguage(input));
			});
			await finish?.();
			return response;
		};
	}

	return {
		async init() {
			if (!building) runtime = await start(options);
		},
		handle: wrap(async ({ event, resolve }) => {
			await validateLuciaSession(event);
			return checkAccess(event) ?? resolve(event);
		}),
		handleError: (caught) => handleError(caught, options),
		wrap
	};
}

/** Inside another app the `<html>` is that app's, so `Frame.svelte` marks only our own card. */
function inVisitorsLanguage(input: Parameters<Handle>[0]): Parameters<Handle>[0] {
	const { event, resolve } = input;
	if (isEmbedded || event.locals.words.language === english.language) return input;
	return { event, resolve: (own, options) => resolve(own, pageOptionsFor(event, options)) };
}

async function answer(event: RequestEvent, respond: () => Promise<Response>): Promise<Response> {
	const startedAt = performance.now();
	const { locals } = event;
	const fail = (error: unknown): undefined => {
		// The app's own hooks can run inside ours, and what they throw is for SvelteKit to handle.
		const isOurs = followsOurRules(event) || unwrap(error) instanceof Unavailable;
		if (isRedirect(error) || isHttpError(error) || !isOurs) throw error;
		logFailure(event, error);
	};

	let response = await respond().catch(fail);
	if (response && !locals.failure) {
		response = (await answerDoubleClick(event, response.status).catch(fail)) ?? response;
	}
	if (!response || locals.failure) response = failurePage(event, response);

	response = addSecurityHeaders(event, response);
	renewSessionCookie(event, response);
	logRequest(event, response, startedAt);
	return response;
}

function handleError(caught: Caught, options: Options): ProblemDetails | undefined {
	const { event, error, kind } = caught;
	// SvelteKit 3 also sends us the refusals that were made with `error()`, which are complete.
	if (kind === 'app' || kind === 'validation') return undefined;
	const known = kind === 'framework' ? (error as Caught) : kind ? {} : caught;
	const { status = 500, message = '' } = known as Partial<Caught>;

	if (!followsOurRules(event, options) && !(unwrap(error) instanceof Unavailable)) {
		// As SvelteKit does for an app that has no `handleError`.
		if (status >= 500) console.error(unwrap(error));
		return undefined;
	}
	if (status >= 500) logFailure(event, error);
	// An error can come before `handle` has chosen the words, such as when a route fails to load.
	return describeError(event.locals.words ?? english, status, message);
}

function logRequest(event: RequestEvent, { status }: Response, startedAt: number): void {
	const { method } = event.request;
	if ((method === 'GET' && status < 300) || !followsOurRules(event)) return;
	const ms = Math.round(performance.now() - startedAt);
	// The route's pattern and never the path, which can hold a token.
	log('info', 'request', { method, route: event.route.id, status, ms });
}
