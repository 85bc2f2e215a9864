// How the translations write dates, lists and counts. Each formatter is made when it is first
// needed, so a language that nobody reads costs nothing.

/** The forms of a counted word. Most languages need `one` and `other`. Arabic has all six. */
type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

interface Formats {
	/** With the time, in UTC. Without JavaScript we can't know the visitor's time zone. */
	asDate(seconds: number): string;
	/** Such as "a, b or c". */
	asChoice(names: string[]): string;
	plural(count: number, forms: PluralForms): string;
}

const DATE_AND_TIME: Intl.DateTimeFormatOptions = {
	dateStyle: 'long',
	timeStyle: 'short',
	hourCycle: 'h23',
	timeZone: 'UTC',
	// The digits that our codes and limits are written in.
	numberingSystem: 'latn'
};

export function formatsFor(language: string): Formats {
	let dates: Intl.DateTimeFormat | undefined;
	let lists: Intl.ListFormat | undefined;
	let plurals: Intl.PluralRules | undefined;
	return {
		asDate(seconds) {
			dates ??= new Intl.DateTimeFormat(language, DATE_AND_TIME);
			return `${dates.format(seconds * 1000)} UTC`;
		},
		asChoice(names) {
			lists ??= new Intl.ListFormat(language, { type: 'disjunction' });
			return lists.format(names);
		},
		plural(count, forms) {
			plurals ??= new Intl.PluralRules(language);
			return forms[plurals.select(count)] ?? forms.other;
		}
	};
}
