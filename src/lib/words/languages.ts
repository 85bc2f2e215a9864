// How the visitor's words get from the server to a page. A page's data can't hold functions,
// because SvelteKit may send it to the browser.
import { english, type Words } from './english';

const CATALOGUES: Words[] = [english];

export interface WordsData {
	/** A tag such as "en". */
	language?: string;
	/** Has the words, with the app's changes, while the server draws the page. */
	onServer?: { words?: Words };
}

export function wordsData(words: Words): Required<WordsData> {
	// SvelteKit does not send a property that isn't enumerable.
	const onServer = Object.defineProperty({}, 'words', { value: words, enumerable: false });
	return { language: words.language, onServer };
}

export function wordsIn({ language, onServer }: WordsData): Words {
	return onServer?.words ?? CATALOGUES.find((words) => words.language === language) ?? english;
}
