import { redirect } from '@sveltejs/kit';
import { signOut } from '$lib/server/flows/visitor/sign-out';
import { commonData } from '$lib/server/http/common-data';
import { clearSessionCookie } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { requireVisitor } from '$lib/server/http/visitor';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = ((event) => commonData(event)) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		await readForm(event);
		await signOut(event.locals.services, requireVisitor(event));
		clearSessionCookie(event);
		redirect(302, at('/'));
	}
} satisfies Actions;
