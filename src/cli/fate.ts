import type { MailFate } from '../lib/server/db/schema';

const LIFT_SUPPRESSION =
	'remove the address from your provider’s suppression list, in its dashboard, and have the ' +
	'visitor ask again.';

/** Our own words for each report. We never keep the report's. */
export const FATES: Record<MailFate, { meaning: string; fix?: string }> = {
	delayed: { meaning: 'the mail server is still trying' },
	delivered: { meaning: 'the recipient’s server took it, perhaps as spam' },
	blocked: {
		meaning: 'the recipient’s server did not take it, or could not be reached',
		fix: 'Find the reason in your provider’s or mail server’s log. Check SPF, DKIM and DMARC.'
	},
	suppressed: {
		meaning: 'your provider did not send it, after an earlier bounce or complaint',
		fix: `If the owner wants your mail, ${LIFT_SUPPRESSION}`
	},
	complained: {
		meaning: 'the recipient marked it as spam, so your provider may send them no more',
		fix: `If that was a mistake, ${LIFT_SUPPRESSION}`
	},
	bounced: {
		meaning: 'there is no such mailbox or domain',
		fix: `The visitor corrects the address. If it exists now, ${LIFT_SUPPRESSION}`
	}
};

export function describeFate(fate: MailFate, code?: string | null): string {
	return `${fate}${code ? ` (${code})` : ''}: ${FATES[fate].meaning}.`;
}
