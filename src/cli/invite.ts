import type { InvitationRow } from '../lib/server/auth/invitation';
import { describeJoinRule, needsInvitation } from '../lib/server/auth/join-rule';
import {
	invite,
	listInvitations,
	revokeInvitation
} from '../lib/server/flows/operator/manage-invitations';
import { asDate } from '../lib/words/english/formats';
import { withServices } from './database';
import { columns, print, refuse, type Format } from './output';

const NO_RULE = 'Anyone can sign up. To let in only those who are invited, set SIGN_UP=invited.';

export function add(addresses: string[], format: Format): Promise<void> {
	return withServices(async (services) => {
		const result = await invite(services, addresses);
		if (!result.ok) refuse(result);
		const { invited, members } = result;
		print(format, { invited, members }, [
			...invited.map(({ email, expiresAt }) => `Invited ${email} until ${asDate(expiresAt)}.`),
			...members.map((email) => `${email} already has an account, and gets no invitation.`),
			...(invited.length > 0 ? ['The server sends the mail.'] : []),
			...(describeJoinRule(services.config) ? [] : [NO_RULE])
		]);
	});
}

export async function list(format: Format): Promise<void> {
	const invitations = await withServices(listInvitations);
	print(format, { invitations }, describeInvitations(invitations));
}

export function revoke(typed: string, format: Format): Promise<void> {
	return withServices(async (services) => {
		const result = await revokeInvitation(services, typed);
		if (!result.ok) refuse(result);
		const { email } = result;
		print(format, { email }, [
			`Revoked the invitation of ${email}.`,
			...(needsInvitation(services.config, email)
				? []
				: ['That address can still sign up, because the settings ask no invitation of it.'])
		]);
	});
}

function describeInvitations(invitations: InvitationRow[]): string[] {
	if (invitations.length === 0) return ['No invitation is waiting to be used.'];
	return columns(invitations.map(({ email, expiresAt }) => [email, `until ${asDate(expiresAt)}`]));
}
