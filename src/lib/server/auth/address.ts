import { domainToUnicode } from 'node:url';
import { invalid, type Result } from '../result';

const MAX_TYPED_LENGTH = 1000;
const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
const MAX_LABEL_LENGTH = 63;

/** A pattern that an address must not match, and what we say when it does. The first one wins. */
type Rule = [RegExp, string];

const IP_ADDRESS = 'The address has an IP address in place of a domain such as example.com.';

const WHOLE_RULES: Rule[] = [
	[/^$/, 'Enter your email address: the field is empty.'],
	[/[\r\n\u0085\u2028\u2029]/, 'The address has a line break in it.'],
	[/@[^@]*[\s,;<>][^@]*@/, 'That is more than one address. Enter only one.'],
	[/^[^@]*$/, 'The address has no @. It should look like name@example.com.'],
	[/@.*@/, 'The address has more than one @.'],
	[/@\[/, IP_ADDRESS],
	[/\s/, 'The address has a space in it.'],
	[/\p{Cc}/u, 'The address has a hidden control character in it. Type it again.'],
	[/,/, 'The address has a comma in it. Did you mean a dot?'],
	[/["“”]/, 'The address has a quotation mark in it.'],
	[/[()<>[\]]/, 'The address has a bracket in it.'],
	[/;/, 'The address has a semicolon in it.'],
	[/:/, 'The address has a colon in it.'],
	[/\\/, 'The address has a backslash in it.'],
	[/\.\./, 'The address has two dots in a row.']
];

const LOCAL_RULES: Rule[] = [
	[/^$/, 'The address has nothing before the @.'],
	[/[^ -~]/, 'The address has a letter outside a-z before the @, which we can’t send mail to.'],
	[/^\./, 'The address starts with a dot.'],
	[/\.$/, 'The address has a dot just before the @.'],
	// Some mail servers decode these, and would deliver to another mailbox than the one we store.
	[/=\?.*\?=/, 'The address has encoded text (=?…?=) before the @.'],
	[longerThan(MAX_LOCAL_LENGTH), `The part before the @ is over ${MAX_LOCAL_LENGTH} characters.`]
];

const DOMAIN_RULES: Rule[] = [
	[/^$/, 'The address has no domain after the @, such as example.com.'],
	[/^[\d.]+$/, IP_ADDRESS],
	[/[^a-z0-9.-]/, 'The domain after the @ can have only letters, digits, hyphens and dots.'],
	[/^\./, 'The address has a dot just after the @.'],
	[/\.$/, 'The address ends with a dot.'],
	[/\.\./, 'The address has two dots in a row.'],
	[/^[^.]*$|\.\d+$/, 'The domain has no ending such as .com.'],
	[/(^|\.)-|-(\.|$)/, 'A part of the domain starts or ends with a hyphen.'],
	[
		new RegExp(`[^.]{${MAX_LABEL_LENGTH + 1}}`),
		`A part of the domain is over ${MAX_LABEL_LENGTH} characters.`
	]
];

/** Turns what was typed or pasted into the one form that we store and send to. */
export function parseAddress(typed: string): Result<{ email: string }> {
	const tooLong = invalid('email', `The address is over ${MAX_LENGTH} characters.`);
	if (typed.length > MAX_TYPED_LENGTH) return tooLong;

	const bare = unwrap(tidy(typed));
	const [local, typedDomain = ''] = bare.split('@');
	const domain = toAscii(typedDomain);
	const problem =
		firstProblem(bare, WHOLE_RULES) ??
		firstProblem(local, LOCAL_RULES) ??
		firstProblem(domain, DOMAIN_RULES);
	if (problem) return invalid('email', problem);

	const email = `${local.toLowerCase()}@${domain}`;
	return email.length > MAX_LENGTH ? tooLong : { ok: true, email };
}

/** The address as people write it: an international domain in its own letters, not in Punycode. */
export function showAddress(email: string): string {
	if (!email.includes('xn--')) return email;
	const [local, domain] = email.split('@');
	const unicode = domainToUnicode(domain);
	// What we show can be copied into a form, so it must lead back to the same address.
	return toAscii(unicode) === domain ? `${local}@${unicode}` : email;
}

/** The mailbox that an address probably reaches: many providers ignore dots and a +tag. */
export function mailboxOf(email: string): string {
	const [local, domain] = email.split('@');
	return `${local.replace(/\+.*|\./g, '')}@${domain === 'googlemail.com' ? 'gmail.com' : domain}`;
}

/** Undoes what keyboards and word processors do: hidden marks, full-width forms, curly quotes. */
function tidy(text: string): string {
	return text
		.replace(/\p{Cf}/gu, '')
		.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
		.replace(/[\u3002\uff61]/g, '.')
		.replace(/’/g, "'")
		.trim();
}

/** Takes the address out of `Name <address>` and `mailto:address`. */
function unwrap(text: string): string {
	const [, name, inner] = /^([^<>\r\n]*)<([^<>]*)>$/.exec(text) ?? [];
	const address = (inner ?? text).trim().replace(/^mailto:([^?]*)(\?.*)?$/i, '$1');
	// Mail programs repeat the address as its name. Any other address there is a second one.
	const hidesAnother = name?.includes('@') && name.replace(/^["' ]+|["' ]+$/g, '') !== address;
	return hidesAnother ? text : address;
}

function toAscii(domain: string): string {
	if (/^[ -~]*$/.test(domain)) return domain.toLowerCase();
	// The URL parser does Punycode, but would also drop what follows a "/", "?" or "#".
	const url = `http://${domain}`;
	return !/[/?#%]/.test(domain) && URL.canParse(url) ? new URL(url).hostname : domain;
}

function firstProblem(text: string, rules: Rule[]): string | undefined {
	return rules.find(([pattern]) => pattern.test(text))?.[1];
}

function longerThan(length: number): RegExp {
	return new RegExp(`^.{${length + 1}}`);
}
