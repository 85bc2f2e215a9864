// Every language that we ship, and those that an app adds. Only the server imports this file.
import { changeWords, type WordChanges } from './changes';
import { english, type Words } from './english';
import { arabic } from './translations/ar';
import { german } from './translations/de';
import { spanish } from './translations/es';
import { french } from './translations/fr';
import { japanese } from './translations/ja';
import { portuguese } from './translations/pt-BR';
import { chinese } from './translations/zh-Hans';

export const OUR_CATALOGUES: Words[] = [
	english,
	german,
	spanish,
	french,
	portuguese,
	japanese,
	chinese,
	arabic
];

/** The option `words`, by language tag. */
export type AppWords = Record<string, WordChanges>;

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

export function knownLanguages(appWords: AppWords = {}): string[] {
	const ours = OUR_CATALOGUES.map(({ language }) => language);
	return [...new Set([...ours, ...Object.keys(appWords)])];
}

/**
 * The words for each of the tags in LANGUAGES, with the default first. An unknown tag is left out:
 * the server refuses to start with one, but the command can't see the languages that an app adds.
 */
export function cataloguesFor(tags: string[], appWords: AppWords = {}): Words[] {
	const known = knownLanguages(appWords);
	const listed = tags.flatMap((tag) => (tag === 'all' ? known : known.includes(tag) ? tag : []));
	const [first = english.language, ...others] = new Set(listed);
	const build = (tag: string, fallback: Words): Words => {
		const ours = OUR_CATALOGUES.find(({ language }) => language === tag);
		return changeWords(ours ?? { ...fallback, ...describe(tag) }, appWords[tag]);
	};
	const defaultWords = build(first, changeWords(english, appWords.en));
	return [defaultWords, ...others.map((tag) => build(tag, defaultWords))];
}

function describe(language: string): Pick<Words, 'language' | 'languageName' | 'direction'> {
	const { script = '' } = new Intl.Locale(language).maximize();
	return {
		language,
		languageName: new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language,
		direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr'
	};
}
