import { showAddress } from '$lib/server/auth/address';
import { inbox } from '$lib/server/mail/inbox';
import { asDate } from '$lib/server/time';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = () => ({
	mails: inbox.map(({ sentAt, ...mail }) => ({
		...mail,
		recipient: showAddress(mail.recipient),
		at: asDate(sentAt)
	}))
});
