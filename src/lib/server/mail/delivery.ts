import { LINK_LIFETIME } from '../auth/lifetimes';
import type { Purpose } from '../db/schema';
import { inWords, now } from '../time';
import type { OutboxRow } from './outbox';

export type Delivery =
	| { state: 'sending' | 'delayed' | 'refused' | 'failed' | 'expired' }
	| { state: 'sent'; ago: string };

/** What a visitor may be told about a message. */
export function describeDelivery(mail: OutboxRow | undefined, purpose: Purpose): Delivery {
	if (!mail) return { state: 'expired' };
	if (mail.status === 'queued') return { state: mail.reply === null ? 'sending' : 'delayed' };
	if (mail.status !== 'sent') return { state: mail.status };
	const seconds = now() - (mail.finishedAt ?? mail.createdAt);
	if (seconds >= LINK_LIFETIME[purpose].seconds()) return { state: 'expired' };
	if (seconds < 60) return { state: 'sent', ago: 'less than a minute ago' };
	const unit = seconds < 3600 ? 60 : 3600;
	return { state: 'sent', ago: `${inWords(seconds - (seconds % unit))} ago` };
}
