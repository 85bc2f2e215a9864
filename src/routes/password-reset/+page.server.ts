import { redirect } from '@sveltejs/kit';
import { requestReset } from '$lib/server/flows/visitor/reset-password';
import { describeInbox } from '$lib/server/http/access';
import { commonData } from '$lib/server/http/common-data';
import { readForm } from '$lib/server/http/form';
import { nextOf, signInLinks, withNext } from '$lib/server/next';
import { refuse } from '$lib/server/http/refuse';
import { visitorOf } from '$lib/server/http/visitor';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = ((event) => ({
	...commonData(event),
	isSent: event.url.searchParams.has('sent'),
	links: signInLinks(event.url),
	inbox: describeInbox(event)
})) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		const { email } = await readForm(event, 'email');
		const next = nextOf(event.url);
		const result = await requestReset(event.locals.services, visitorOf(event), email, next);
		if (!result.ok) return refuse(event, result, { email });
		redirect(302, withNext(at('/password-reset?sent'), next));
	}
} satisfies Actions;
