import { error, type RequestEvent } from '@sveltejs/kit';
import { at } from '../../site';
import { nextOf, withNext } from '../next';

/** The form's path, for the pages that link to it. There is none while the setting is off. */
export function offerSignInByLink({ locals, url }: RequestEvent): string | undefined {
	return locals.services.config.signInByLink ? withNext(at('/login/link'), nextOf(url)) : undefined;
}

export function requireSignInByLink({ locals }: RequestEvent): void {
	if (!locals.services.config.signInByLink) error(404, locals.words.problems.notFound);
}
