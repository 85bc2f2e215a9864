// Language tags, such as "de" and "pt-BR" (BCP 47).

/** Browsers send far less, even for someone who lists twenty languages. */
const MAX_HEADER_LENGTH = 512;
const ENTRY = /^(\*|[a-z]{1,8}(?:-[a-z\d]{1,8})*)(?:\s*;\s*q=(0(?:\.\d*)?|1(?:\.0*)?))?$/i;

/** "PT-br" becomes "pt-BR". Returns nothing for text that is not a tag. */
export function asLanguageTag(text: string): string | undefined {
	try {
		return Intl.getCanonicalLocales(text)[0];
	} catch {
		return undefined;
	}
}

export function isLanguageTag(text: string): boolean {
	return asLanguageTag(text) === text;
}

/** The best of the `offered` tags for an Accept-Language header. The first is the default. */
export function negotiate(header: string, offered: string[]): string {
	for (const wanted of readAcceptLanguage(header)) {
		if (wanted === '*') break;
		const match = closest(wanted, offered);
		if (match) return match;
	}
	return offered[0];
}

/** The most wanted tag comes first. A header that is too long or malformed has none. */
function readAcceptLanguage(header: string): string[] {
	if (header.length > MAX_HEADER_LENGTH) return [];
	const entries: { tag: string; weight: number }[] = [];
	for (const text of header.split(',')) {
		if (text.trim() === '') continue;
		const [, tag, weight = '1'] = ENTRY.exec(text.trim()) ?? [];
		if (!tag) return [];
		if (Number(weight) > 0) entries.push({ tag, weight: Number(weight) });
	}
	return entries.sort((a, b) => b.weight - a.weight).map(({ tag }) => tag);
}

/**
 * Any variant of a language is better than another language, so "pt-PT" gets "pt-BR". Among
 * variants the script counts most, and then the region: "zh-TW" gets "zh-Hant" if there is one.
 */
function closest(wanted: string, offered: string[]): string | undefined {
	const languageOf = (tag: string) => tag.split('-', 1)[0].toLowerCase();
	const variants = offered.filter((tag) => languageOf(tag) === languageOf(wanted));
	if (variants.length < 2 || !asLanguageTag(wanted)) return variants[0];

	const { script, region } = new Intl.Locale(wanted).maximize();
	const likeness = (tag: string): number => {
		const variant = new Intl.Locale(tag).maximize();
		return 2 * Number(variant.script === script) + Number(variant.region === region);
	};
	return variants.sort((a, b) => likeness(b) - likeness(a))[0];
}
