import { redirect } from '@sveltejs/kit';
import { cancelEmailChange, requestEmailChange } from '$lib/server/flows/visitor/change-email';
import { changePassword } from '$lib/server/flows/visitor/change-password';
import { deleteAccount } from '$lib/server/flows/visitor/delete-account';
import { signOutDevice, signOutOtherDevices } from '$lib/server/flows/visitor/sign-out';
import { viewAccount } from '$lib/server/flows/visitor/view-account';
import { commonData } from '$lib/server/http/common-data';
import { clearSessionCookie, signInAndRedirect } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { refuse } from '$lib/server/http/refuse';
import { requireVisitor } from '$lib/server/http/visitor';
import { at, isEmbedded } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = (async (event) => ({
	...commonData(event),
	...(await viewAccount(event.locals.services, requireVisitor(event))),
	offersFactor: event.locals.services.config.factorKeys.length > 0,
	done: event.url.searchParams.get('done'),
	wantsNewPassword: event.url.searchParams.get('change') === 'password'
})) satisfies PageServerLoad;

export const actions = {
	email: async (event) => {
		const form = await readForm(event, 'email', 'password', 'factor');
		const result = await requestEmailChange(event.locals.services, requireVisitor(event), form);
		if (!result.ok) return refuse(event, result, { email: form.email });
		redirect(302, at('/email-verification'));
	},

	cancelEmail: async (event) => {
		await readForm(event);
		const result = await cancelEmailChange(event.locals.services, requireVisitor(event));
		if (!result.ok) return refuse(event, result);
		redirect(302, at('/account?done=cancelEmail'));
	},

	password: async (event) => {
		const next = at('/account?done=password');
		const form = { ...(await readForm(event, 'password', 'newPassword', 'factor')), next };
		const result = await changePassword(event.locals.services, requireVisitor(event), form);
		if (!result.ok) return refuse(event, result);
		signInAndRedirect(event, result);
	},

	revoke: async (event) => {
		const { session } = await readForm(event, 'session');
		const result = await signOutDevice(event.locals.services, requireVisitor(event), session);
		if (!result.ok) return refuse(event, result);
		if (session !== event.locals.session?.id) redirect(302, at('/account?done=revoke'));
		clearSessionCookie(event);
		redirect(302, at('/'));
	},

	revokeOthers: async (event) => {
		await readForm(event);
		const result = await signOutOtherDevices(event.locals.services, requireVisitor(event));
		if (!result.ok) return refuse(event, result);
		redirect(302, at('/account?done=revokeOthers'));
	},

	delete: async (event) => {
		const form = await readForm(event, 'password', 'factor');
		const result = await deleteAccount(event.locals.services, requireVisitor(event), form);
		if (!result.ok) return refuse(event, result);
		clearSessionCookie(event);
		// Another app's home page would not say that the account is gone.
		redirect(302, at(isEmbedded ? '/login?deleted' : '/?deleted'));
	}
} satisfies Actions;
