import { domainToUnicode } from 'node:url';
import type { Words } from '../../words/english';
import { invalid, type Invalid } from '../result.ts';

const MAX_TYPED_LENGTH = 1000;
const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
const MAX_LABEL_LENGTH = 63;

/** A pattern that an address must not match, and what we say when it does. The first one wins. */
type Rule = [RegExp, Problem];
type Problem = (say: Words['refusals']['address']) => string;

const WHOLE_RULES: Rule[] = [
	[/^$/, (say) => say.empty],
	[/[\r\n\u0085\u2028\u2029]/, (say) => say.lineBreak],
	[/@[^@]*[\s,;<>][^@]*@/, (say) => say.severalAddresses],
	[/^[^@]*$/, (say) => say.noAtSign],
	[/@.*@/, (say) => say.severalAtSigns],
	[/@\[/, (say) => say.ipAddress],
	[/\s/, (say) => say.space],
	[/\p{Cc}/u, (say) => say.controlCharacter],
	[/,/, (say) => say.comma],
	[/["“”]/, (say) => say.quotationMark],
	[/[()<>[\]]/, (say) => say.bracket],
	[/;/, (say) => say.semicolon],
	[/:/, (say) => say.colon],
	[/\\/, (say) => say.backslash],
	[/\.\./, (say) => say.twoDots]
];

const LOCAL_RULES: Rule[] = [
	[/^$/, (say) => say.nothingBeforeAtSign],
	[/[^ -~]/, (say) => say.nonAsciiLetter],
	[/^\./, (say) => say.startsWithDot],
	[/\.$/, (say) => say.dotBeforeAtSign],
	// Some mail servers decode these, and would deliver to another mailbox than the one we store.
	[/=\?.*\?=/, (say) => say.encodedText],
	[longerThan(MAX_LOCAL_LENGTH), (say) => say.localPartTooLong(MAX_LOCAL_LENGTH)]
];

const DOMAIN_RULES: Rule[] = [
	[/^$/, (say) => say.noDomain],
	[/^[\d.]+$/, (say) => say.ipAddress],
	[/[^a-z0-9.-]/, (say) => say.domainCharacters],
	[/^\./, (say) => say.dotAfterAtSign],
	[/\.$/, (say) => say.endsWithDot],
	[/\.\./, (say) => say.twoDots],
	[/^[^.]*$|\.\d+$/, (say) => say.noEnding],
	[/(^|\.)-|-(\.|$)/, (say) => say.hyphenAtEdge],
	[new RegExp(`[^.]{${MAX_LABEL_LENGTH + 1}}`), (say) => say.domainPartTooLong(MAX_LABEL_LENGTH)]
];

/** Turns what was typed or pasted into the one form that we store and send to. */
export function parseAddress(typed: string): { ok: true; email: string } | Invalid {
	const tooLong = invalid('email', (words) => words.refusals.address.tooLong(MAX_LENGTH));
	if (typed.length > MAX_TYPED_LENGTH) return tooLong;

	const bare = unwrap(tidy(typed));
	const [local, typedDomain = ''] = bare.split('@');
	const domain = toAscii(typedDomain);
	const problem =
		firstProblem(bare, WHOLE_RULES) ??
		firstProblem(local, LOCAL_RULES) ??
		firstProblem(domain, DOMAIN_RULES);
	if (problem) return invalid('email', (words) => problem(words.refusals.address));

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

function firstProblem(text: string, rules: Rule[]): Problem | undefined {
	return rules.find(([pattern]) => pattern.test(text))?.[1];
}

function longerThan(length: number): RegExp {
	return new RegExp(`^.{${length + 1}}`);
}
