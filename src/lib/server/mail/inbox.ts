import type { Config } from '../config';
import { now } from '../time';
import type { Message } from './message';
import { renderHtml, renderText } from './render';
import type { Transport } from './transport';

const KEPT = 50;

interface KeptMail {
	id: string;
	recipient: string;
	sentAt: number;
	message: Message;
	text: string;
	html: string;
}

/** What `/dev/inbox` shows, newest first. */
export const inbox: KeptMail[] = [];

/** Stands in for a mail server when no way of sending is set. */
export function inboxTransport(config: Config): Transport {
	return {
		async send(recipient, message) {
			inbox.unshift({
				id: crypto.randomUUID(),
				recipient,
				sentAt: now(),
				message,
				text: renderText(config, message),
				html: renderHtml(config, message)
			});
			inbox.splice(KEPT);
			return { result: 'sent', reply: 'Kept in the built-in inbox.' };
		},
		close() {}
	};
}
