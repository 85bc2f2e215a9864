// Finds out whether the domain of a verification mail takes any mail. A relay usually accepts such
// a message and bounces it later, while the visitor waits for nothing.
import type { Resolver } from 'node:dns/promises';
import { eq } from 'drizzle-orm';
import { outbox, type DomainProblem } from '../db/schema';
import { unwrap } from '../errors';
import { log } from '../log';
import type { Services } from '../services';
import { askDns, canTrustMissingRecords, findRecords } from './dns';
import type { OutboxRow } from './outbox';

/** Runs beside the send, and has no effect on it. It never throws. */
export async function checkDomain({ config, db }: Services, row: OutboxRow): Promise<void> {
	// Only at the first attempt. A spam filter may cause a retry for only one kind of message, so a
	// finding that came with a retry could tell a stranger whether the address has an account.
	if (!config.dnsCheck || row.kind !== 'verification' || row.attempts !== 1) return;
	const { id, recipient } = row;
	const domain = recipient.slice(recipient.lastIndexOf('@') + 1);
	try {
		const domainProblem = await askDns(config, (resolver) => findDomainProblem(resolver, domain));
		if (!domainProblem) return;
		// The send may have finished by now, so this does not ask for the lease.
		await db.update(outbox).set({ domainProblem }).where(eq(outbox.id, id));
		log('info', 'dns', { id, problem: domainProblem });
	} catch (error) {
		// The resolver's message names the domain, and the log holds no part of an address.
		log('warn', 'dns', { id, error: unwrap(error).message.replaceAll(domain, '[domain]') });
	}
}

export async function findDomainProblem(
	resolver: Resolver,
	domain: string
): Promise<DomainProblem | undefined> {
	const mx = await findRecords(resolver.resolveMx(domain));
	if (mx.records.length > 0) {
		// A "null MX" (RFC 7505) names the root as its mail server. Runtimes write that in two ways.
		const isNull = mx.records.every(({ exchange }) => exchange === '' || exchange === '.');
		return isNull ? 'null-mx' : undefined;
	}
	if (!canTrustMissingRecords()) return undefined;

	// With no MX record, mail goes to the domain's own address (RFC 5321, section 5.1). We ask even
	// after "no such name", because some servers say that when only the MX record is missing.
	const addresses = await Promise.all([
		findRecords(resolver.resolve4(domain)),
		findRecords(resolver.resolve6(domain))
	]);
	if (addresses.some(({ records }) => records.length > 0)) return undefined;
	return mx.nameExists ? 'no-mail-server' : 'no-domain';
}
