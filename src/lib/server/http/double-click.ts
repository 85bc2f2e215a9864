import type { RequestEvent } from '@sveltejs/kit';
import { repeatedSession, type NewSession } from '../auth/session';
import { repeatedSecondStep, type SecondStep } from '../flows/second-factor/start-second-step';
import { signInAnswer, wasSignedOut } from './cookie';
import { readForm } from './form';
import { isClientRouterRequest, redirectTo } from './respond';
import { routeOf } from './route';
import { visitorOf } from './visitor';

/**
 * A form on these pages replaces the session. The second click still has the old cookie, so the
 * access table refuses it before the action has read the form.
 */
const REPLACE_THEIR_SESSION: (string | null)[] = [
	'/email-verification',
	'/account',
	'/account/authenticator'
];

/**
 * The first click may have used the last attempt of a rate limit, and still be hashing its
 * password. So after a 429 we wait a little for it to finish.
 */
const PAUSES_AFTER_A_LIMIT_MS = [0, 200, 400, 800];

/** If a form was refused because its first click has done the work, gives that click's answer. */
export async function answerDoubleClick(
	event: RequestEvent,
	status: number
): Promise<Response | undefined> {
	const { request, locals } = event;
	if (request.method !== 'POST' || isClientRouterRequest(event)) return undefined;
	if (REPLACE_THEIR_SESSION.includes(routeOf(event)) && wasSignedOut(event)) {
		// A form that can't be read is no repeat, and its refusal stands.
		await readForm(event).catch(() => {});
	}
	if (!locals.sentForm) return undefined;
	const { services, sentForm } = locals;
	let session: NewSession | SecondStep | undefined;
	for (const pauseMs of status === 429 ? PAUSES_AFTER_A_LIMIT_MS : [0]) {
		if (pauseMs) await new Promise((resolve) => setTimeout(resolve, pauseMs));
		session =
			(await repeatedSession(services, visitorOf(event), sentForm)) ??
			(await repeatedSecondStep(services, sentForm));
		if (session) break;
	}
	if (!session) return undefined;

	const { cookies, location } = signInAnswer(event, session);
	const response = redirectTo(302, location);
	for (const cookie of cookies) response.headers.append('set-cookie', cookie.serialize());
	// A renewal of the old cookie would overwrite the new one.
	if (locals.session) locals.session.fresh = false;
	return response;
}
