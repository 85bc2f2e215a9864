// It has no page of its own. Its form is in the footer of every other page.
import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import { chooseLanguage } from '$lib/server/flows/visitor/choose-language';
import { setLanguageCookie } from '$lib/server/http/cookie';
import { readForm } from '$lib/server/http/form';
import { visitorOf } from '$lib/server/http/visitor';
import { findWords, offersLanguages } from '$lib/server/languages';
import { nextOrHome } from '$lib/server/next';
import { at } from '$lib/site';
import type { Actions, PageServerLoad } from './$types';

export const load = ((event) => {
	requireLanguages(event);
	redirect(302, at('/'));
}) satisfies PageServerLoad;

export const actions = {
	default: async (event) => {
		requireLanguages(event);
		const { services, words } = event.locals;
		const { language, next } = await readForm(event, 'language', 'next');
		if (!findWords(services, language)) {
			const { problems } = words;
			const steps = [{ label: problems.steps.backToForm, href: nextOrHome(next) }];
			error(400, { ...problems.languageNotOffered, steps });
		}
		await chooseLanguage(services, visitorOf(event), language);
		setLanguageCookie(event, language);
		redirect(302, nextOrHome(next));
	}
} satisfies Actions;

function requireLanguages({ locals }: RequestEvent): void {
	if (!offersLanguages(locals.services)) error(404, locals.words.problems.notFound);
}
