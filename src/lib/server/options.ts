// What an app passes to `mailproof()` in its `hooks.server.ts`. `docs/options.md` has recipes.
import type { WordChanges } from '../words/changes';

/** Who may open a route. `http/access.ts` says whom each one lets in. */
export type Access = 'public' | 'session' | 'verified' | 'api' | 'home';

/** In `access`, this key stands for all of the app's remote functions. */
export const REMOTE_FUNCTIONS = '*.remote';

export interface Options {
	/**
	 * By route id. An id that ends in `/*` also covers the routes below it. A route that is not
	 * listed needs a verified user.
	 */
	access?: Record<string, Access>;
	/** Gives the app's own routes Mailproof's security headers, error pages and request log too. */
	wholeSite?: boolean;
	/** Changes to what visitors read, by language: `{ en: { signUp: { title: 'Join us' } } }`. */
	words?: Record<string, WordChanges>;
}
