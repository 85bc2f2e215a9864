import { roundUp, type Duration } from '../../words/values';
import { LINK_LIFETIME } from '../auth/lifetimes';
import type { Purpose } from '../db/schema';
import { now } from '../time';
import type { OutboxRow } from './outbox';

export type Delivery =
	| { state: 'sending' | 'delayed' | 'refused' | 'bounced' | 'failed' | 'expired' }
	/** `ago` is missing in the first minute. */
	| { state: 'sent'; ago?: Duration };

/**
 * What a visitor may be told about a message.
 *
 * An address with an account gets other content than one without, and a spam filter may reject or
 * hold up only one of the two. So once the mail server has been given the content, we tell nothing
 * of what came next: not its reply, not a retry, and not that the message was given up or dropped.
 * The one exception is a report that the mailbox does not exist, which no content can cause.
 */
export function describeDelivery(mail: OutboxRow | undefined, purpose: Purpose): Delivery {
	if (!mail) return { state: 'expired' };
	if (mail.fate === 'bounced') return { state: 'bounced' };
	if (mail.handedOverAt !== null) return describeSent(mail.handedOverAt, purpose);
	if (mail.status === 'queued') return { state: mail.reply === null ? 'sending' : 'delayed' };
	if (mail.status !== 'sent') return { state: mail.status };
	return describeSent(mail.finishedAt ?? mail.createdAt, purpose);
}

function describeSent(sentAt: number, purpose: Purpose): Delivery {
	const seconds = now() - sentAt;
	if (seconds >= LINK_LIFETIME[purpose].seconds()) return { state: 'expired' };
	if (seconds < 60) return { state: 'sent' };
	const unit = seconds < 3600 ? 60 : 3600;
	return { state: 'sent', ago: roundUp(seconds - (seconds % unit)) };
}
