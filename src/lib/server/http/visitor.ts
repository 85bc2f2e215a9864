import { redirect, type RequestEvent } from '@sveltejs/kit';
import { at } from '../../site';
import type { SignedIn, Visitor } from '../auth/visitor';
import { offersLanguages } from '../languages';
import { clientAddress } from './client-address';
import { deviceCookieOf } from './cookie';

const MAX_USER_AGENT_LENGTH = 256;

export function visitorOf(event: RequestEvent): Visitor {
	const { user, session, services, words, sentForm: form } = event.locals;
	const userAgent = (event.request.headers.get('user-agent') ?? '').slice(0, MAX_USER_AGENT_LENGTH);
	const language = offersLanguages(services) ? words.language : undefined;
	const device = {
		ip: clientAddress(event),
		userAgent,
		language,
		deviceCookie: deviceCookieOf(event),
		form
	};
	return user && session ? { ...device, user, session } : { ...device, user: null, session: null };
}

/** For routes that the access table has already closed to visitors who are signed out. */
export function requireVisitor(event: RequestEvent): SignedIn {
	const visitor = visitorOf(event);
	if (!visitor.user) redirect(303, at('/login'));
	return visitor;
}
