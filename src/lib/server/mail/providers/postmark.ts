import type { MailAccount } from '../../mail-url';
import { headerList, jsonRequest, quotedSender, textOf, type Provider } from './provider';

const BAD_TOKEN = 10;
const INVALID_REQUEST = 300;
const INACTIVE_RECIPIENT = 406;

const SUPPRESSED =
	'406 Postmark has suppressed this address, after a bounce or a complaint, or by hand. ' +
	'Reactivate it under Suppressions in the message stream, then run `mailproof outbox retry ID`.';

export function postmark(account: MailAccount): Provider {
	const { secret, endpoint = 'https://api.postmarkapp.com' } = account;
	const request = (path: string, body?: object) =>
		new Request(endpoint + path, jsonRequest({ 'x-postmark-server-token': secret }, body));

	return {
		name: 'Postmark',
		request,
		toRequest: (mail) =>
			request('/email', {
				From: quotedSender(mail.from),
				To: mail.to,
				Subject: mail.subject,
				TextBody: mail.text,
				HtmlBody: mail.html,
				Headers: headerList(mail),
				Metadata: mail.reference ? { reference: mail.reference } : undefined,
				// Tracking would pass every link through Postmark's servers.
				TrackLinks: 'None',
				TrackOpens: false
			}),
		read({ body: { ErrorCode, Message, MessageID } = {} }) {
			// A message that is accepted but delayed has no code.
			if (!ErrorCode) return { text: textOf(MessageID, Message) };
			if (ErrorCode === INACTIVE_RECIPIENT) return { text: SUPPRESSED, verdict: 'suppressed' };
			const text = textOf(ErrorCode, Message);
			if (ErrorCode === BAD_TOKEN) return { text, verdict: 'bad-key' };
			const isAboutAddress =
				ErrorCode === INVALID_REQUEST && /^(Invalid|Error parsing) 'To'/.test(textOf(Message));
			return { text, verdict: isAboutAddress ? 'bad-address' : 'refusal' };
		}
	};
}
