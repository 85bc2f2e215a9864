import type { RequestEvent } from '@sveltejs/kit';
import type { ProblemDetails } from '../../components/problem-details';
import type { Words } from '../../words/english';
import { SetupError, Unavailable, unwrap } from '../errors';
import { log } from '../log';
import { parseNext } from '../next';
import { isClientRouterRequest, problemPage } from './respond';

const RETRY_AFTER_SECONDS = 5;

export function notFoundPage(event: RequestEvent): Response {
	return problemPage(event, 404, event.locals.words.problems.notFound);
}

export function describeError(
	{ problems }: Words,
	status: number,
	message: string
): ProblemDetails {
	if (status === 404) return problems.notFound;
	return status >= 500 ? problems.broken : { message: problems.unexpectedRequest(message) };
}

export function logFailure({ locals, route }: RequestEvent, error: unknown): void {
	const cause = unwrap(error);
	locals.failure = cause;
	const isForeseen = cause instanceof Unavailable || cause instanceof SetupError;
	const detail = isForeseen ? cause.message : cause.stack;
	log('error', 'failure', { route: route.id, error: detail });
}

/** Takes the place of SvelteKit's answer, which would be a 500 for an outage too. */
export function failurePage(event: RequestEvent, response: Response | undefined): Response {
	if (response && (response.status < 500 || isClientRouterRequest(event))) return response;
	const { problems } = event.locals.words;
	if (!(event.locals.failure instanceof Unavailable)) {
		return problemPage(event, 500, problems.broken);
	}
	const steps = [{ label: problems.steps.reload, href: parseNext(event.url.pathname) }];
	const page = problemPage(event, 503, { ...problems.unavailable, steps });
	page.headers.set('retry-after', String(RETRY_AFTER_SECONDS));
	return page;
}
