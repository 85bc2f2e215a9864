// What `https.ts` needs to know about a provider. Each file beside this one describes one.
import type { OutgoingMail } from '../../options';

export interface Answer {
	status: number;
	headers: Headers;
	/** Missing unless the body is a JSON object. */
	body?: Record<string, unknown>;
}

/** What an answer means, where its status does not say so. */
type Verdict = 'bad-key' | 'bad-address' | 'suppressed' | 'content' | 'quota' | 'refusal';

export interface Reading {
	/** The message's id, or the provider's words for a failure. */
	text: string;
	verdict?: Verdict;
}

export interface Provider {
	name: string;
	/** Makes a POST if there is a body, and otherwise a GET. */
	request(path: string, body?: object): Request | Promise<Request>;
	toRequest(mail: OutgoingMail): Request | Promise<Request>;
	read(answer: Answer): Reading;
}

export function jsonRequest(headers: Record<string, string>, body?: object) {
	return {
		method: body ? 'POST' : 'GET',
		// Resend refuses a request with no User-Agent, and workerd adds none.
		headers: {
			accept: 'application/json',
			'user-agent': 'mailproof',
			...(body && { 'content-type': 'application/json' }),
			...headers
		},
		body: body && JSON.stringify(body)
	};
}

/** Without the quotes, a name such as `Acme, Inc.` would be read as two senders. */
export function quotedSender({ name, address }: OutgoingMail['from']): string {
	return `"${name.replace(/["\\]/g, '\\$&')}" <${address}>`;
}

export function headerList({ headers }: OutgoingMail): { Name: string; Value: string }[] {
	return Object.entries(headers).map(([Name, Value]) => ({ Name, Value }));
}

/** Joins the fields of an answer that are text or numbers, and leaves out the rest. */
export function textOf(...fields: unknown[]): string {
	return fields.filter((field) => ['string', 'number'].includes(typeof field)).join(' ');
}
