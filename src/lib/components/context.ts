// How `Shell` and `Frame` give the app's name and the visitor's words to everything inside them.
import { getContext, setContext } from 'svelte';
import { english, type Words } from '$lib/words/english';

interface PageContext {
	appName?: string;
	words: Words;
}

const KEY = Symbol('mailproof');

export function setPageContext(context: PageContext): void {
	setContext(KEY, context);
}

/** An app can use a component, such as `Form`, on a page of its own that has neither frame. */
function getPageContext(): PageContext {
	return getContext<PageContext | undefined>(KEY) ?? { words: english };
}

export function getWords(): Words {
	return getPageContext().words;
}

export function getAppName(): string | undefined {
	return getPageContext().appName;
}
