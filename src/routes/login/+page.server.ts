import { error, redirect } from '@sveltejs/kit';
import { signIn } from '$lib/server/flows/visitor/sign-in';
import { commonData } from '$lib/server/http/common-data';
import { signInAndRedirect, offerTestCookie, wasSignedOut } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { nextOf, signInLinks } from '$lib/server/next';
import { refuse } from '$lib/server/http/refuse';
import { offerSignInByLink } from '$lib/server/http/sign-in-by-link';
import { visitorOf } from '$lib/server/http/visitor';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = ((event) => {
	const { locals, request, url } = event;
	const links = { ...signInLinks(url), byLink: offerSignInByLink(event) };
	// A form that has started a session sends the browser here, to see whether it kept the cookie.
	const isCookieCheck = url.searchParams.has('cookies');
	const isDone = isCookieCheck ? locals.user : locals.user?.emailVerified;
	if (isDone && request.method === 'GET') redirect(302, nextOf(url) ?? at('/'));
	if (isCookieCheck && !locals.user && !wasSignedOut(event)) {
		const { cookiesNeeded, steps } = locals.words.problems;
		const { message } = links.byLink ? locals.words.signInByLink.cookiesNeeded : cookiesNeeded;
		error(400, { ...cookiesNeeded, message, steps: [{ label: steps.signIn, href: links.signIn }] });
	}
	offerTestCookie(event);
	return { ...commonData(event), links, wasDeleted: url.searchParams.has('deleted') };
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		const form = { ...(await readForm(event, 'email', 'password')), next: nextOf(event.url) };
		const result = await signIn(event.locals.services, visitorOf(event), form);
		if (!result.ok) return refuse(event, result, { email: form.email });
		signInAndRedirect(event, result);
	}
} satisfies Actions;
