// Every language that we ship, and those that an app adds. Only the server imports this file.
import { changeWords, type WordChanges } from './changes';
import { english, type Words } from './english';

// A translation is loaded only if it is offered. The others would take memory for nothing.
const OUR_CATALOGUES = new Map<string, () => Promise<Words>>([
	['en', async () => english],
	['de', async () => (await import('./translations/de')).german],
	['es', async () => (await import('./translations/es')).spanish],
	['fr', async () => (await import('./translations/fr')).french],
	['pt-BR', async () => (await import('./translations/pt-BR')).portuguese],
	['ja', async () => (await import('./translations/ja')).japanese],
	['zh-Hans', async () => (await import('./translations/zh-Hans')).chinese],
	['ar', async () => (await import('./translations/ar')).arabic]
]);

/** The option `words`, by language tag. */
export type AppWords = Record<string, WordChanges>;

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

export function knownLanguages(appWords: AppWords = {}): string[] {
	return [...new Set([...OUR_CATALOGUES.keys(), ...Object.keys(appWords)])];
}

/**
 * The words for each of the tags in LANGUAGES, with the default first. An unknown tag is left out:
 * the server refuses to start with one, but the command can't see the languages that an app adds.
 */
export async function cataloguesFor(tags: string[], appWords: AppWords = {}): Promise<Words[]> {
	const known = knownLanguages(appWords);
	const listed = tags.flatMap((tag) => (tag === 'all' ? known : known.includes(tag) ? tag : []));
	const [first = english.language, ...others] = new Set(listed);
	const build = async (tag: string, fallback: Words): Promise<Words> => {
		const ours = await OUR_CATALOGUES.get(tag)?.();
		return changeWords(ours ?? { ...fallback, ...describe(tag) }, appWords[tag]);
	};
	const defaultWords = await build(first, changeWords(english, appWords.en));
	return [defaultWords, ...(await Promise.all(others.map((tag) => build(tag, defaultWords))))];
}

function describe(language: string): Pick<Words, 'language' | 'languageName' | 'direction'> {
	const { script = '' } = new Intl.Locale(language).maximize();
	return {
		language,
		languageName: new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language,
		direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr'
	};
}
