import { AwsClient } from 'aws4fetch';
import type { MailAccount } from '../../mail-url';
import type { OutgoingMail } from '../../options';
import { headerList, jsonRequest, quotedSender, textOf, type Provider } from './provider';

// AccessDeniedException is not here, because a policy can deny only some recipients.
const BAD_KEY = /^(UnrecognizedClient|InvalidClientTokenId|InvalidSignature|SignatureDoesNotMatch)/;

export function ses({ keyId, secret, region, ...account }: MailAccount): Provider {
	const { endpoint = `https://email.${region}.amazonaws.com` } = account;
	// We use it only to sign. Its own `fetch` would retry, and the outbox does that.
	const aws = new AwsClient({
		accessKeyId: keyId,
		secretAccessKey: secret,
		service: 'ses',
		region
	});
	const request = (path: string, body?: object) => aws.sign(endpoint + path, jsonRequest({}, body));
	const utf8 = (Data: string) => ({ Data, Charset: 'UTF-8' });

	return {
		name: 'Amazon SES',
		request,
		toRequest: (mail) =>
			request('/v2/email/outbound-emails', {
				FromEmailAddress: asciiSender(mail.from),
				Destination: { ToAddresses: [mail.to] },
				Content: {
					Simple: {
						Subject: utf8(mail.subject),
						Body: { Text: utf8(mail.text), Html: utf8(mail.html) },
						Headers: headerList(mail)
					}
				}
			}),
		// No answer is final for the recipient: "not verified" can also mean the sender or the sandbox.
		read({ headers, body = {} }) {
			const name = headers.get('x-amzn-errortype')?.split(':')[0] ?? '';
			const text = textOf(body.MessageId, name || undefined, body.message ?? body.Message);
			if (BAD_KEY.test(name)) return { text, verdict: 'bad-key' };
			if (name === 'LimitExceededException') return { text, verdict: 'quota' };
			const isAboutContent = name === 'MessageRejected' && !/not verified/.test(text);
			return { text, verdict: isAboutContent ? 'content' : undefined };
		}
	};
}

/** SES takes only ASCII here. RFC 2047 encodes the rest, in words of at most 75 characters. */
function asciiSender(from: OutgoingMail['from']): string {
	if (/^[ -~]*$/.test(from.name)) return quotedSender(from);
	const toBase64 = (text: string) => btoa(String.fromCharCode(...new TextEncoder().encode(text)));
	const words = from.name.match(/.{1,11}/gsu)?.map((part) => `=?UTF-8?B?${toBase64(part)}?=`);
	return `${words?.join(' ')} <${from.address}>`;
}
