import { redirect } from '@sveltejs/kit';
import { askForLink } from '$lib/server/flows/sign-in-by-link/ask-for-link';
import { commonData } from '$lib/server/http/common-data';
import { offerTestCookie, signInAndRedirect } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { refuse } from '$lib/server/http/refuse';
import { requireSignInByLink } from '$lib/server/http/sign-in-by-link';
import { visitorOf } from '$lib/server/http/visitor';
import { nextOf, signInLinks } from '$lib/server/next';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = ((event) => {
	requireSignInByLink(event);
	const { locals, request, url } = event;
	if (locals.user?.emailVerified && request.method === 'GET') redirect(302, nextOf(url) ?? at('/'));
	offerTestCookie(event);
	return { ...commonData(event), links: signInLinks(url) };
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		requireSignInByLink(event);
		const form = { ...(await readForm(event, 'email')), next: nextOf(event.url) };
		const result = await askForLink(event.locals.services, visitorOf(event), form);
		if (!result.ok) return refuse(event, result, { email: form.email });
		signInAndRedirect(event, result);
	}
} satisfies Actions;
