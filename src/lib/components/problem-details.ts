import type { Part } from '$lib/words/parts';

/** A refusal that fills the page. */
export interface ProblemDetails {
	title?: string;
	message: string;
	/** The same message as parts, if it may have an address in it. A page shows these instead. */
	parts?: Part[];
	steps?: { label: string; href: string; method?: 'POST' }[];
}
