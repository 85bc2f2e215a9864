import type { Config } from '../config';
import type { OutgoingMail } from '../options';
import { subjectOf, type Message } from './message';
import { renderHtml, renderText } from './render';

/** What every way of sending puts in a mail. */
export function toOutgoing(config: Config, recipient: string, message: Message): OutgoingMail {
	return {
		from: { ...config.mailFrom },
		to: recipient,
		subject: subjectOf(message),
		text: renderText(config, message),
		html: renderHtml(config, message),
		headers: {
			'Auto-Submitted': 'auto-generated',
			// Without it, Gmail folds a resend away under the first message.
			'X-Entity-Ref-ID': crypto.randomUUID()
		}
	};
}
