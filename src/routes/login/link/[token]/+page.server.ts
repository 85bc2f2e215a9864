import { redirect } from '@sveltejs/kit';
import { showAddress } from '$lib/server/auth/address';
import { signInOnLinkPage } from '$lib/server/flows/sign-in-by-link/enter-code';
import {
	askedForLink,
	findSignInLink,
	useSignInLink
} from '$lib/server/flows/sign-in-by-link/use-link';
import { isClick } from '$lib/server/http/click';
import { commonData } from '$lib/server/http/common-data';
import { signInAndRedirect } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { refuse, refuseLink } from '$lib/server/http/refuse';
import { requireSignInByLink } from '$lib/server/http/sign-in-by-link';
import { visitorOf } from '$lib/server/http/visitor';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = (async (event) => {
	requireSignInByLink(event);
	const { services, user } = event.locals;
	const visitor = visitorOf(event);
	const link = await findSignInLink(services, event.params.token);
	if (!link.ok) refuseLink(event, link);

	const isSignedIn = user?.emailVerified && user.id === link.user.id;
	if (isClick(event) && isSignedIn) redirect(302, link.token.landingPath ?? at('/'));
	if (isClick(event) && askedForLink(visitor, link)) {
		const result = await useSignInLink(services, visitor, link);
		if (!result.ok) refuseLink(event, result);
		signInAndRedirect(event, result);
	}
	return { ...commonData(event), email: showAddress(link.token.email) };
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		requireSignInByLink(event);
		const form = { ...event.params, ...(await readForm(event, 'code')) };
		const result = await signInOnLinkPage(event.locals.services, visitorOf(event), form);
		if (!result.ok) return refuse(event, result, { code: form.code });
		signInAndRedirect(event, result);
	}
} satisfies Actions;
