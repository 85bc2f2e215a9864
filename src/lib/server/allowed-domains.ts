// Reads the setting ALLOWED_DOMAINS.
import { parseAddress } from './auth/address.ts';

/** Gives each domain as it is in a stored address. With no domains, every domain is allowed. */
export function parseAllowedDomains(list: string): { domains: string[]; problem?: string } {
	// An app may use this setting's name itself. MAILPROOF_ALLOWED_DOMAINS=* then overrides it.
	if (list === '' || list.trim() === '*') return { domains: [] };

	const domains = new Set<string>();
	for (const [index, entry] of list.split(',').entries()) {
		const typed = entry.trim().replace(/^@/, '');
		if (entry.trim() === '') continue;
		const address = parseAddress(`name@${typed}`);
		if (!address.ok) return refuse(`entry ${index + 1} ${describeMistake(typed)}`);
		domains.add(address.email.split('@')[1]);
	}
	return domains.size > 0 ? { domains: [...domains] } : refuse('it names none');
}

function describeMistake(typed: string): string {
	if (/^\.|\*/.test(typed)) return 'is a wildcard: list each subdomain by its name';
	if (/[\s;]/.test(typed)) return 'has a space or a semicolon in it';
	if (typed.includes('@')) return 'is an address: to let one person in, use `mailproof invite add`';
	return 'is not a domain';
}

function refuse(cause: string): { domains: string[]; problem: string } {
	const expected = 'must be whole domains with commas between, such as example.com,example.org';
	return { domains: [], problem: `${expected}, but ${cause}` };
}
