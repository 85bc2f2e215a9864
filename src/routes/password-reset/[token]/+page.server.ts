import { showAddress } from '$lib/server/auth/address';
import { checkJoinRule } from '$lib/server/auth/join-rule';
import { findKeptUser } from '$lib/server/auth/kept-user';
import { hasPassword } from '$lib/server/auth/password-hash';
import { hasFactor } from '$lib/server/flows/second-factor/factors';
import { findResetLink, resetPassword } from '$lib/server/flows/visitor/reset-password';
import { commonData } from '$lib/server/http/common-data';
import { signInAndRedirect } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { refuse, refuseLink } from '$lib/server/http/refuse';
import { visitorOf } from '$lib/server/http/visitor';
import type { Actions, PageServerLoad } from './$types';

export const load = (async (event) => {
	const link = await findResetLink(event.locals.services, event.params.token);
	if (!link.ok) refuseLink(event, link);
	const allowed = await checkJoinRule(event.locals.services, link);
	if (!allowed.ok) refuseLink(event, allowed);
	const { db } = event.locals.services;
	// An imported user who is not verified yet gets a finish link too, but does have an account.
	const account =
		link.token.purpose === 'finish' ? await findKeptUser(db, link.token.email) : link.user;
	return {
		...commonData(event),
		email: showAddress(link.token.email),
		isNewUser: !account,
		hasPassword: hasPassword(account ?? link.user),
		hasFactor: link.user.emailVerified && (await hasFactor(db, link.user.id))
	};
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		const form = { ...event.params, ...(await readForm(event, 'password', 'factor')) };
		const result = await resetPassword(event.locals.services, visitorOf(event), form);
		if (!result.ok) return refuse(event, result);
		signInAndRedirect(event, result);
	}
} satisfies Actions;
