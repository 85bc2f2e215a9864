import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import { showAddress } from '$lib/server/auth/address';
import {
	findSecondStep,
	finishSecondStep
} from '$lib/server/flows/second-factor/finish-second-step';
import { commonData } from '$lib/server/http/common-data';
import { secondStepCookieOf, signInAndRedirect } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { refuse } from '$lib/server/http/refuse';
import { visitorOf } from '$lib/server/http/visitor';
import { nextOf, signInLinks } from '$lib/server/next';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = (async (event) => {
	const { locals, url } = event;
	const waiting = await findSecondStep(locals.services, secondStepCookieOf(event));
	if (!waiting.ok) {
		if (locals.user?.emailVerified) redirect(302, nextOf(url) ?? at('/'));
		askToSignInAgain(event);
	}
	return { ...commonData(event), email: showAddress(waiting.user.email), links: signInLinks(url) };
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		const form = { ...(await readForm(event, 'factor')), cookie: secondStepCookieOf(event) };
		const result = await finishSecondStep(event.locals.services, visitorOf(event), form);
		if (result.ok) signInAndRedirect(event, result);
		return 'message' in result ? refuse(event, result) : askToSignInAgain(event);
	}
} satisfies Actions;

function askToSignInAgain({ locals: { words }, url }: RequestEvent): never {
	const steps = [{ label: words.problems.steps.signIn, href: signInLinks(url).signIn }];
	error(400, { ...words.secondFactor.secondStep.ended, steps });
}
