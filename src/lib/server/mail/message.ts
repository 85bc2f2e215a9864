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
	/** The same message, which then follows this one in the mail. */
	inDefaultLanguage?: Message;
}

export function inEachLanguage(message: Message): Message[] {
	return message.inDefaultLanguage ? [message, message.inDefaultLanguage] : [message];
}

export function subjectOf(message: Message): string {
	return inEachLanguage(message)
		.map(({ subject }) => subject)
		.join(' / ');
}
