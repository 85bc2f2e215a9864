import type { MailAccount } from '../../mail-url';
import { jsonRequest, quotedSender, textOf, type Provider } from './provider';

export function resend({ secret, endpoint = 'https://api.resend.com' }: MailAccount): Provider {
	const request = (path: string, body?: object, headers?: Record<string, string>) =>
		new Request(
			endpoint + path,
			jsonRequest({ authorization: `Bearer ${secret}`, ...headers }, body)
		);

	return {
		name: 'Resend',
		request,
		toRequest({ from, to, subject, text, html, headers, reference }) {
			const body = { from: quotedSender(from), to: [to], subject, text, html, headers };
			if (!reference) return request('/emails', body);
			// The key names one attempt, not the message. Each attempt has a new link, and Resend refuses
			// a key that comes again with another body.
			const tags = [{ name: 'reference', value: reference }];
			return request('/emails', { ...body, tags }, { 'idempotency-key': reference });
		},
		read({ status, body = {} }) {
			const message = textOf(body.message);
			const text = textOf(body.id, body.name, body.message);
			// A bad key can come with a 400, a 401 or a 403.
			if (/_api_key$/.test(textOf(body.name)) || message === 'API key is invalid') {
				return { text, verdict: 'bad-key' };
			}
			const isAboutAddress = status === 422 && /^(Invalid|The) [`']to[`'] field/.test(message);
			return { text, verdict: isAboutAddress ? 'bad-address' : undefined };
		}
	};
}
