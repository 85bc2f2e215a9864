import { redirect, type RequestEvent } from '@sveltejs/kit';
import {
	findVerificationLink,
	mayVerifyInOneClick,
	verifyInOneClick
} from '$lib/server/flows/visitor/verify-by-link';
import { isClick } from '$lib/server/http/click';
import { signInAndRedirect } from '$lib/server/http/cookie';
import { describeDeadLink } from '$lib/server/http/dead-link';
import { problemPage } from '$lib/server/http/respond';
import { visitorOf } from '$lib/server/http/visitor';
import type { Refusal } from '$lib/server/result';
import { at, isEmbedded } from '$lib/site';
import type { RequestHandler } from './$types';

// SvelteKit sends HEAD here too.
export const GET: RequestHandler = async (event) => {
	const { services } = event.locals;
	const visitor = visitorOf(event);
	const link = await findVerificationLink(services, event.params.token);
	if (!link.ok) return showDeadLink(event, link);

	if (!isClick(event) || !mayVerifyInOneClick(services, visitor, link)) {
		event.setHeaders({ 'referrer-policy': 'no-referrer' });
		redirect(303, at(`/email-verification/${link.secret}/confirm`));
	}

	const result = await verifyInOneClick(services, visitor, link);
	if (!result.ok) return showDeadLink(event, result);
	event.setHeaders({ 'referrer-policy': 'no-referrer' });
	signInAndRedirect(event, result);
};

function showDeadLink(event: RequestEvent, refusal: Refusal): Response {
	// Only a page gets another app's layout around it. The confirm page gives the same refusal.
	if (isEmbedded) redirect(303, `${event.url.pathname}/confirm`);
	return problemPage(event, 400, describeDeadLink(event, refusal));
}
