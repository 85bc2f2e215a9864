import { showAddress } from '$lib/server/auth/address';
import { inbox } from '$lib/server/mail/inbox';
import { asDate } from '$lib/words/english/formats';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = () => ({
	mails: inbox.map(({ id, recipient, sentAt, message: { subject, links, code }, text }) => ({
		id,
		subject,
		links,
		code,
		text,
		recipient: showAddress(recipient),
		sentAt: asDate(sentAt)
	}))
});
