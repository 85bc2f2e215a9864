import { lookUpAddress } from '../lib/server/flows/operator/look-up-address';
import type { AddressReport, UserReport } from '../lib/server/flows/operator/look-up-address';
import {
	deleteUser,
	signOutUser,
	verifyUser,
	type Managed
} from '../lib/server/flows/operator/manage-user';
import { asDate, counted } from '../lib/words/english/formats';
import { withServices } from './database';
import { describeMail } from './outbox';
import { inWords, print, refuse, type Format } from './output';

export async function show(typed: string, format: Format): Promise<void> {
	const result = await withServices((services) => lookUpAddress(services, typed));
	if (!result.ok) refuse(result);
	const { report } = result;
	const lines = describeAddress(report);
	if (lines.length === 0) {
		throw new Error(`${report.email} has no user, claim or mail. Was it typed another way?`);
	}
	print(format, report, [report.email, ...lines]);
}

export async function verify(id: string, format: Format): Promise<void> {
	report(format, 'Verified', await withServices((services) => verifyUser(services, id)));
}

export async function signOut(id: string, format: Format): Promise<void> {
	report(format, 'Signed out', await withServices((services) => signOutUser(services, id)));
}

export async function erase(id: string, options: Format & { force: boolean }): Promise<void> {
	report(options, 'Deleted', await withServices((services) => deleteUser(services, id, options)));
}

function report(format: Format, verb: string, result: Managed): void {
	if (!result.ok) refuse(result);
	const { id, email } = result;
	print(format, { id, email }, [`${verb} ${email} (${id}).`]);
}

function describeAddress(found: AddressReport): string[] {
	const { user, claims, changes, reservation, links, limits, mail } = found;
	const lines = [
		user && describeUser('User', 'verified', user),
		...claims.map((claim) => describeUser('Claim', 'not verified', claim)),
		...changes.map((other) => describeUser('User', `verified as ${other.email}`, other)),
		reservation &&
			`Reserved for the undo of ${reservation.userId} until ${asDate(reservation.expiresAt)}`,
		...links.map(({ purpose, expiresAt }) => `Link: ${purpose}, works until ${asDate(expiresAt)}`),
		...limits.map(({ name, retryAfter }) => `Limit: ${name} is used up for ${inWords(retryAfter)}`),
		...mail.flatMap(describeMail)
	];
	return lines.filter((line) => line !== null);
}

function describeUser(noun: string, state: string, user: UserReport): string {
	const facts = [
		state,
		user.keptEmail && `imported as ${user.keptEmail}, and never expires`,
		`signed up ${asDate(user.createdAt)}`,
		counted(user.sessions, 'session'),
		user.pendingEmail && `changing to ${user.pendingEmail}`
	];
	return `${noun} ${user.id}: ${facts.filter(Boolean).join('; ')}`;
}
