// How the visitor's words get from the server to a page. A page's data can't hold functions,
// because SvelteKit may send it to the browser.
import { changeWords, type WordChanges } from './changes';
import { english, type Words } from './english';

export interface WordsData {
	/** A tag such as "en". */
	language?: string;
	/** Has the words, with the app's changes, while the server draws the page. */
	onServer?: { words?: Words };
	/** For a page that turns scripts on. The browser gets no catalogue but the English one. */
	inBrowser?: WordChanges;
}

export function wordsData(words: Words): WordsData & { language: string } {
	const { language, direction, shell, fields } = words;
	// SvelteKit does not send a property that isn't enumerable.
	const onServer = Object.defineProperty({}, 'words', { value: words, enumerable: false });
	if (language === english.language) return { language, onServer };
	const inBrowser = { language, direction, shell: plainTexts(shell), fields: plainTexts(fields) };
	return { language, onServer, inBrowser };
}

export function wordsIn({ onServer, inBrowser }: WordsData): Words {
	return onServer?.words ?? changeWords(english, inBrowser);
}

function plainTexts(group: object): Record<string, string> {
	return Object.fromEntries(Object.entries(group).filter(([, text]) => typeof text === 'string'));
}
