import { asc, eq, not } from 'drizzle-orm';
import { parseAddress } from '../../auth/address';
import {
	deleteInvitation,
	whereInvited,
	whereLiveInvitation,
	type InvitationRow
} from '../../auth/invitation';
import { INVITATION_LIFETIME } from '../../auth/lifetimes';
import { findVerifiedUser, whereHasAccount } from '../../auth/user';
import type { Database } from '../../db/client';
import { commit, type Statement } from '../../db/commit';
import { invitation, outbox } from '../../db/schema';
import { dropQueuedMail, queueMail } from '../../mail/outbox';
import { invalid, type Result } from '../../result';
import type { Services } from '../../services';
import { now } from '../../time';

/**
 * Invites each address that has no account. One that is invited already gets a new mail and a new
 * expiry. If any address is mistyped, nobody is invited, so that the whole list can be given again.
 */
export async function invite(
	services: Services,
	typedAddresses: string[]
): Promise<Result<{ invited: InvitationRow[]; members: string[] }>> {
	const emails = new Set<string>();
	for (const typed of typedAddresses) {
		const address = parseAddress(typed);
		if (!address.ok) {
			return invalid(
				'email',
				(words) => `"${typed}": ${address.message(words)} Nobody was invited.`
			);
		}
		emails.add(address.email);
	}

	const { db } = services;
	const invited: InvitationRow[] = [];
	const members: string[] = [];
	for (const email of emails) {
		const row = { email, createdAt: now(), expiresAt: now() + INVITATION_LIFETIME.seconds() };
		const done = await commit(db, {
			when: [not(whereHasAccount(db, email))],
			write: [
				...withdraw(db, email),
				db.insert(invitation).values(row),
				queueMail(db, { kind: 'invitation', userId: null, recipient: email })
			]
		});
		if (done) invited.push(row);
		else members.push(email);
	}
	services.sendMailSoon();
	return { ok: true, invited, members };
}

/** Those that can still be used. The first to expire comes first. */
export function listInvitations({ db }: Services): Promise<InvitationRow[]> {
	return db
		.select()
		.from(invitation)
		.where(whereLiveInvitation())
		.orderBy(asc(invitation.expiresAt), asc(invitation.email));
}

export async function revokeInvitation(
	{ db }: Services,
	typed: string
): Promise<Result<{ email: string }>> {
	const address = parseAddress(typed);
	if (!address.ok) return address;
	const { email } = address;
	const done = await commit(db, { when: [whereInvited(db, email)], write: withdraw(db, email) });
	if (done) return address;

	const owner = await findVerifiedUser(db, email);
	const reason = owner
		? `${email} has joined already. To remove the account, run \`mailproof user delete ${owner.id}\`.`
		: `${email} has no invitation. It may have expired, or been typed another way.`;
	return invalid('email', () => reason);
}

/** Deletes an address's invitation, and its mail if that has not left yet. */
function withdraw(db: Database, email: string): Statement[] {
	return [
		deleteInvitation(db, email),
		dropQueuedMail(db, 'invitation', eq(outbox.recipient, email))
	];
}
