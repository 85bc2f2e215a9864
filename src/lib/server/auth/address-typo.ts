// Both checks take an address as `parseAddress` returns it. They only advise, and refuse nothing.
import topLevelDomainsJson from 'tlds/index.json?raw';
import { LOOKALIKES, PROVIDERS, splitDomain, type Domain } from './mail-providers';
import { TYPO, typingDistance } from './typing-distance';

const TOP_LEVEL_DOMAINS: string[] = JSON.parse(topLevelDomainsJson);

/** Not on the public internet, but used on purpose: by developers, in private networks, on Tor. */
const RESERVED_ENDINGS = ['test', 'example', 'localhost', 'local', 'internal', 'onion'];

const COMMON_ENDINGS = ['com', 'net', 'org', 'edu', 'gov', 'co.uk', 'com.au', 'com.br'];

/** These exist, but after a provider's name they are nearly always a typo. */
const MISTAKEN_FOR: Record<string, string[] | undefined> = {
	com: ['co', 'cm', 'om', 'cam', 'mom', 'com.com', 'co.com'],
	net: ['ne', 'et', 'new']
};

/** So many people use these that a name near one of them is more likely a typo than a company. */
const BIGGEST_PROVIDERS = ['gmail', 'hotmail', 'yahoo', 'outlook', 'icloud'];

/** People add their country's ending to these, as they would to Hotmail's name. */
const ONLY_AT_COM = ['gmail', 'icloud'];

/** What a mistyped address probably meant. */
export function suggestAddress(email: string): string | undefined {
	const [local, domain] = email.split('@');
	const withRealEnding = fixEnding(domain);
	const meant = LOOKALIKES.includes(withRealEnding)
		? withRealEnding
		: (nearestProvider(domain) ?? withRealEnding);
	return meant === domain ? undefined : `${local}@${meant}`;
}

/** The address's last part, such as `con`, if no domain ends in it. */
export function impossibleEnding(email: string): string | undefined {
	const ending = lastPart(email);
	return isRealEnding(ending) ? undefined : ending;
}

function isRealEnding(ending: string): boolean {
	const last = lastPart(ending);
	// The list spells international endings in their own script, and we store them as Punycode.
	return last.startsWith('xn--')
		? TOP_LEVEL_DOMAINS.some((known) => new URL(`http://${known}`).hostname === last)
		: TOP_LEVEL_DOMAINS.includes(last) || RESERVED_ENDINGS.includes(last);
}

/** Turns `acme.con` into `acme.com`, whoever owns it. */
function fixEnding(domain: string): string {
	if (isRealEnding(domain)) return domain;
	const typed = lastPart(domain);
	const meant = nearest(COMMON_ENDINGS, (ending) => typingDistance(typed, ending, TYPO.other));
	return meant ? domain.slice(0, -typed.length) + meant : domain;
}

function nearestProvider(domain: string): string | undefined {
	const typed = splitDomain(domain);
	const isReal = isRealEnding(domain);
	const provider = nearest(PROVIDERS, (meant) => {
		// Only a dot or hyphen is out of place, as in `hotmailco.uk` and `g-mail.com`.
		if (typed.letters === meant.letters) return 0;
		const distance = nameDistance(typed.name, meant.name);
		return distance === Infinity ? distance : distance + endingDistance(typed, meant, isReal);
	});
	return provider && `${provider.name}.${provider.ending}`;
}

function nameDistance(typed: string, meant: string): number {
	// People seldom get the first letter wrong, and `range` or `grange` is not a typo for `orange`.
	const usual = allowedDistance(meant);
	const allowed = typed[0] === meant[0] ? usual : Math.min(usual - 1, TYPO.other);
	return typingDistance(typed, meant, Math.max(0, allowed));
}

/** The shorter a name, the more real ones lie close to it: `nike` is two letters from `live`. */
function allowedDistance(name: string): number {
	if (BIGGEST_PROVIDERS.includes(name)) return TYPO.other + (name.length > 5 ? TYPO.likely : 0);
	if (name.length >= 9) return 2 * TYPO.likely;
	if (name.length >= 5) return TYPO.likely;
	if (name.length === 4) return TYPO.swap;
	return name.length === 3 ? TYPO.repeat : 0;
}

function endingDistance(typed: Domain, meant: Domain, isReal: boolean): number {
	if (typed.ending === meant.ending) return 0;
	if (MISTAKEN_FOR[meant.ending]?.includes(typed.ending)) return TYPO.likely;
	const isOneEnding = /^(com?\.)?[^.]+$/.test(typed.ending);
	const isReserved = RESERVED_ENDINGS.includes(lastPart(typed.ending));
	if (ONLY_AT_COM.includes(typed.name) && isOneEnding && !isReserved) return TYPO.other;
	if (!isReal) return typingDistance(typed.ending, meant.ending, 2 * TYPO.likely);
	// `hotmail.com.uk` is a typo. `hotmail.co.ug` may be a country that our list lacks.
	const isSameCountry = lastPart(typed.ending) === lastPart(meant.ending);
	return isSameCountry ? typingDistance(typed.ending, meant.ending, TYPO.other) : Infinity;
}

/** Of two that are equally near, the first. */
function nearest<Item>(items: Item[], distanceTo: (item: Item) => number): Item | undefined {
	const distances = items.map(distanceTo);
	const least = Math.min(...distances);
	return least === Infinity ? undefined : items[distances.indexOf(least)];
}

function lastPart(text: string): string {
	return text.slice(text.lastIndexOf('.') + 1);
}
