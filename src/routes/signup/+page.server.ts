import { redirect } from '@sveltejs/kit';
import { signUp } from '$lib/server/flows/visitor/sign-up';
import { commonData } from '$lib/server/http/common-data';
import { signInAndRedirect, offerTestCookie } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { nextOf, signInLinks } from '$lib/server/next';
import { refuse } from '$lib/server/http/refuse';
import { offerSignInByLink } from '$lib/server/http/sign-in-by-link';
import { visitorOf } from '$lib/server/http/visitor';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = ((event) => {
	const { locals, request, url } = event;
	if (locals.user?.emailVerified && request.method === 'GET') redirect(302, nextOf(url) ?? at('/'));
	offerTestCookie(event);
	const links = { ...signInLinks(url), byLink: offerSignInByLink(event) };
	return { ...commonData(event), links };
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		const form = { ...(await readForm(event, 'email', 'password')), next: nextOf(event.url) };
		const result = await signUp(event.locals.services, visitorOf(event), form);
		if (!result.ok) return refuse(event, result, { email: form.email });
		signInAndRedirect(event, result);
	}
} satisfies Actions;
