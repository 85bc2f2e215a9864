// Who may join. The two mails about it are in `mail.ts`.
import type { JoinRule } from '../values';
import { asChoice } from './formats';

export const joining = {
	/** On each form that can lead to a new account. */
	toJoin: ({ domains }: JoinRule): string =>
		domains.length > 0
			? `To join, you need an address at ${asChoice(domains)}, or an invitation.`
			: 'To join, you need an invitation, and the address that it was sent to.',
	toChange: ({ domains }: JoinRule): string =>
		domains.length > 0
			? `The new address must be at ${asChoice(domains)}, or have an invitation. You can also go back to an address that you left in the last 3 days.`
			: 'The new address needs an invitation of its own. You can also go back to an address that you left in the last 3 days.',
	/** Only for someone who has shown that they can read the address's mail. */
	notAllowed: ({ domains }: JoinRule): string =>
		domains.length > 0
			? `Only addresses at ${asChoice(domains)} can be used without an invitation. This one has none, or its invitation has ended.`
			: 'Only invited addresses can be used. This one has no invitation, or its invitation has ended.',
	askThenRetry: 'Ask the people who run this site for an invitation, then try again.'
};
