import type { Words } from '../words/english';

export interface LanguageChoice {
	languages: Pick<Words, 'language' | 'languageName' | 'direction'>[];
	/** The page that the visitor is on. */
	next: string;
}
