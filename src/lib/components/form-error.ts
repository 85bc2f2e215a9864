import { createContext } from 'svelte';

/** What a refused action sends back to its page. */
export type FormError = {
	/** Which of the page's forms it was, such as "?/code". */
	action?: string;
	/** The field at fault, if one is. */
	field?: string;
	message: string;
	/** A rate limit refused the form, and a password reset would get the visitor in. */
	resetHelps?: boolean;
	values: Record<string, string>;
};

/** How a `Form` tells its `Field`s about itself. */
export const [getForm, setForm] = createContext<() => { id: string; error?: FormError }>();
