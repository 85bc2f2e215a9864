import * as v from 'valibot';
import { isSameSecret } from '../../auth/digest';
import type { MailFate } from '../../db/schema';
import { findStatusCode, readHardBounce } from '../report';
import type { Webhook } from './webhook';

/** By a bounce's `Type`. One that is missing here, such as `AutoResponder`, is not a failure. */
const BOUNCES = new Map<string, MailFate>([
	['HardBounce', 'bounced'],
	['BadEmailAddress', 'bounced'],
	['Transient', 'delayed'],
	['SoftBounce', 'blocked'],
	['DnsError', 'blocked'],
	['Blocked', 'blocked'],
	['DMARCPolicy', 'blocked'],
	['SpamNotification', 'blocked'],
	['ManuallyDeactivated', 'suppressed']
]);

const Event = v.object({
	RecordType: v.string(),
	Metadata: v.object({ reference: v.string() }),
	Type: v.nullish(v.string(), ''),
	Details: v.nullish(v.string(), '')
});

export const postmarkWebhook: Webhook = {
	challenge: 'Basic realm="mail-events"',

	// Postmark signs nothing. It sends the password from the webhook's URL, with any user name.
	isGenuine(secret, headers) {
		const [, encoded = ''] = /^Basic (.*)$/i.exec(headers.get('authorization') ?? '') ?? [];
		const login = Buffer.from(encoded, 'base64').toString();
		return isSameSecret(login.slice(login.indexOf(':') + 1), secret);
	},

	read(event) {
		const parsed = v.safeParse(Event, event);
		if (!parsed.success) return undefined;
		const { RecordType, Metadata, Type, Details } = parsed.output;
		const { reference } = Metadata;
		if (RecordType === 'Delivery') return { reference, fate: 'delivered' };
		if (RecordType === 'SpamComplaint') return { reference, fate: 'complained' };
		const fate = RecordType === 'Bounce' ? BOUNCES.get(Type) : undefined;
		if (fate === 'bounced') return { reference, ...readHardBounce(Details) };
		return fate && { reference, fate, code: findStatusCode(Details) };
	}
};
