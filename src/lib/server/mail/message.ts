import type { Words } from '../../words/english';

/** What one mail says. `messages.ts` makes each kind, and `render.ts` lays it out. */
export interface Message {
	/** The message's language. The layout takes its own few words from here. */
	words: Words;
	subject: string;
	intro: string;
	/** The first one becomes the button. */
	links: { label: string; url: string }[];
	code?: string;
	lifetime?: string;
	/** The last paragraph. Only the app's own mail can be without one. */
	ifNotYou?: string;
}
