import { showAddress } from '$lib/server/auth/address';
import { checkJoinRule } from '$lib/server/auth/join-rule';
import { hasFactor } from '$lib/server/flows/second-factor/factors';
import { findVerificationLink } from '$lib/server/flows/visitor/verify-by-link';
import {
	passwordFingerprint,
	verifyWithPassword
} from '$lib/server/flows/visitor/verify-by-password';
import { commonData } from '$lib/server/http/common-data';
import { signInAndRedirect } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { refuse, refuseLink } from '$lib/server/http/refuse';
import { visitorOf } from '$lib/server/http/visitor';
import type { Actions, PageServerLoad } from './$types';

export const load = (async (event) => {
	const link = await findVerificationLink(event.locals.services, event.params.token);
	if (!link.ok) refuseLink(event, link);
	const allowed = await checkJoinRule(event.locals.services, link);
	if (!allowed.ok) refuseLink(event, allowed);
	return {
		...commonData(event),
		email: showAddress(link.token.email),
		isChange: link.token.purpose === 'change',
		hasFactor: link.user.emailVerified && (await hasFactor(event.locals.services.db, link.user.id))
	};
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		const form = {
			...event.params,
			...(await readForm(event, 'password', 'factor', 'typedBefore'))
		};
		const result = await verifyWithPassword(event.locals.services, visitorOf(event), form);
		if (!result.ok)
			return refuse(event, result, {
				typedBefore: passwordFingerprint(event.locals.services, form)
			});
		signInAndRedirect(event, result);
	}
} satisfies Actions;
