// A DNS server on loopback. No test may ask the machine's resolver.
import dns2 from 'dns2';
import { onTestFinished } from 'vitest';

const { Packet } = dns2;
const RESPONSE_CODES = { SERVFAIL: 2, NXDOMAIN: 3, REFUSED: 5 };
const TYPES = ['MX', 'A', 'AAAA', 'TXT'] as const;

type Failure = keyof typeof RESPONSE_CODES | 'silence';

/** A TXT record can be a list of pieces. */
type Records = Partial<Record<(typeof TYPES)[number], (string | string[])[] | Failure>>;

/** A name that is not listed does not exist. */
export type Zone = Record<string, Records | Failure>;

interface DnsServer {
	/** For DNS_CHECK. */
	address: string;
	/** Such as "MX example.com". */
	queries: string[];
	/** Answers wait for this. */
	ready?: Promise<unknown>;
}

/** Runs until the end of the test. */
export async function startDns(zone: Zone): Promise<DnsServer> {
	const server = dns2.createUDPServer();
	await server.listen(0, '127.0.0.1');
	onTestFinished(() => void server.close());
	const dns: DnsServer = { address: `127.0.0.1:${server.address().port}`, queries: [] };

	server.on('request', async (request, send) => {
		const [question] = request.questions;
		const name = question.name.toLowerCase();
		const type = TYPES.find((known) => Packet.TYPE[known] === question.type) ?? 'TXT';
		dns.queries.push(`${type} ${name}`);
		await dns.ready;

		const entry = zone[name] ?? 'NXDOMAIN';
		const found = typeof entry === 'string' ? entry : (entry[type] ?? []);
		if (found === 'silence') return;
		const response = Packet.createResponseFromRequest(request);
		response.header.ra = 1;
		if (typeof found === 'string') response.header.rcode = RESPONSE_CODES[found];
		for (const value of typeof found === 'string' ? [] : found) {
			// Each type of record reads only its own fields.
			const fields = { ttl: 0, priority: 0, exchange: value, address: value, data: value };
			response.answers.push(Packet.createResourceFromQuestion(question, fields as object));
		}
		await send(response);
	});
	return dns;
}
