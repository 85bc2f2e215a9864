import { error, fail, type RequestEvent } from '@sveltejs/kit';
import {
	removeFactor,
	renewRecoveryCodes,
	viewAuthenticator
} from '$lib/server/flows/second-factor/manage';
import { describeSetUp, finishSetUp, startSetUp } from '$lib/server/flows/second-factor/set-up';
import { commonData } from '$lib/server/http/common-data';
import { signInAndRedirect } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { refuse } from '$lib/server/http/refuse';
import { requireVisitor } from '$lib/server/http/visitor';
import { nextOf, parseNext } from '$lib/server/next';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = (async (event) => {
	const view = await viewAuthenticator(event.locals.services, requireVisitor(event));
	// Without keys, a user who has an authenticator can still remove it, with a recovery code.
	if (!view.authenticator) requireKeys(event);
	return { ...commonData(event), ...view, next: nextOf(event.url) };
}) satisfies PageServerLoad;

export const actions = {
	start: async (event) => {
		requireKeys(event);
		const { services } = event.locals;
		const { password, next } = await readForm(event, 'password', 'next');
		const visitor = requireVisitor(event);
		const result = await startSetUp(services, visitor, password);
		if (!result.ok) return refuse(event, result, { next });
		return { setUp: await describeSetUp(services, visitor, result.sealed), values: { next } };
	},

	finish: async (event) => {
		const { services } = event.locals;
		const form = await readForm(event, 'sealed', 'code', 'factor', 'next');
		const visitor = requireVisitor(event);
		const next = form.next ? parseNext(form.next) : at('/account?done=factorAdded');
		const result = await finishSetUp(services, visitor, { ...form, next });
		if (result.ok) signInAndRedirect(event, result);
		const { status, data } = refuse(event, result, { code: form.code, next: form.next });
		return fail(status, { ...data, setUp: await describeSetUp(services, visitor, form.sealed) });
	},

	recoveryCodes: async (event) => {
		const form = await readForm(event, 'password', 'factor');
		const result = await renewRecoveryCodes(event.locals.services, requireVisitor(event), form);
		return result.ok ? { recoveryCodes: result.recoveryCodes } : refuse(event, result);
	},

	remove: async (event) => {
		const isRequired = event.locals.services.config.requireSecondFactor;
		const next = at(isRequired ? '/account/authenticator' : '/account?done=factorRemoved');
		const form = { ...(await readForm(event, 'password', 'factor')), next };
		const result = await removeFactor(event.locals.services, requireVisitor(event), form);
		if (!result.ok) return refuse(event, result);
		signInAndRedirect(event, result);
	}
} satisfies Actions;

function requireKeys({ locals }: RequestEvent): void {
	if (locals.services.config.factorKeys.length === 0) error(404, locals.words.problems.notFound);
}
