// Answers made outside a page: SvelteKit gives the hook and endpoints no `+error.svelte`.
import type { RequestEvent } from '@sveltejs/kit';
import { render } from 'svelte/server';
import frameStyles from '$lib/components/frame.css?inline';
import type { ProblemDetails } from '$lib/components/problem-details';
import ProblemPage from '$lib/components/ProblemPage.svelte';
import { base, isEmbedded } from '$lib/site';
import template from '../../../app.html?raw';
import { describeLanguageChoice, withLanguage } from './language';

// Another app has neither our style sheet nor our icon.
const TEMPLATE = isEmbedded
	? template.replace(/(<link [^>]*>\s*)+/, () => `<style>${frameStyles}</style>`)
	: template;

export function problemPage(
	event: RequestEvent,
	status: number,
	problem: ProblemDetails
): Response {
	const { services, words, user } = event.locals;
	const languageChoice = describeLanguageChoice(event);
	const props = { appName: services.config.appName, words, user, languageChoice, problem };
	const { head, body } = render(ProblemPage, { props });
	const parts: Record<string, string> = { head, body, assets: base };
	const html = withLanguage(TEMPLATE, words).replace(
		/%sveltekit\.(head|body|assets)%/g,
		(_, name) => parts[name]
	);
	return new Response(html, { status, headers: { 'content-type': 'text/html; charset=utf-8' } });
}

export function redirectTo(status: number, location: string): Response {
	return new Response(null, { status, headers: { location } });
}

/** SvelteKit's client-side router expects JSON, which only SvelteKit should write. */
export function isClientRouterRequest(event: RequestEvent): boolean {
	const isEnhancedForm = event.request.headers.has('x-sveltekit-action');
	return event.isDataRequest || event.isRemoteRequest || isEnhancedForm;
}
