import { error, type RequestEvent } from '@sveltejs/kit';
import { hmac } from '../auth/digest';
import type { SentForm } from '../auth/visitor';
import { readBody } from './body';
import { sessionTokenOf } from './cookie';

const MAX_FORM_BYTES = 16 * 1024;
const FORM_ID = /^[0-9a-f]{32}$/;

/** Reads the named fields as text. One that is missing is empty. */
export async function readForm<Name extends string>(
	event: RequestEvent,
	...names: Name[]
): Promise<Record<Name, string>> {
	const { request, url } = event;
	const { problems } = event.locals.words;
	const steps = [{ label: problems.steps.backToForm, href: url.pathname }];
	const damaged = { ...problems.formDamaged, steps };
	const form = await parseBody(request).catch(() => error(400, damaged));
	if (!form) error(413, { ...problems.formTooLarge, steps });
	const fields = names.map((name) => [name, form.get(name) ?? '']);
	if (fields.some(([, value]) => typeof value !== 'string')) error(400, damaged);
	event.locals.sentForm = identify(event, form);
	return Object.fromEntries(fields);
}

/** A form that starts a session has a random id, by which we recognise a double click. */
function identify(event: RequestEvent, form: FormData): SentForm | undefined {
	if (!FORM_ID.test(String(form.get('formId')))) return undefined;
	const { pathname, search } = event.url;
	const whole = JSON.stringify(['form', pathname, search, [...form]]);
	return {
		secret: hmac(event.locals.services.config.secretKey, whole),
		oldToken: sessionTokenOf(event) ?? ''
	};
}

/** Returns nothing for a form that is too large. */
async function parseBody(request: Request): Promise<FormData | undefined> {
	const body = await readBody(request, MAX_FORM_BYTES);
	const headers = { 'content-type': request.headers.get('content-type') ?? '' };
	return body && new Response(body, { headers }).formData();
}

/** The "code" of `?/code`. */
export function actionName(url: URL): string | undefined {
	return [...url.searchParams.keys()].find((key) => key.startsWith('/'))?.slice(1);
}
