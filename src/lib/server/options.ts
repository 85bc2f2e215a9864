// What an app passes to `mailproof()` in its `hooks.server.ts`. `docs/options.md` has recipes.
import type { WordChanges } from '../words/changes';

/** Who may open a route. `http/access.ts` says whom each one lets in. */
export type Access = 'public' | 'session' | 'verified' | 'api' | 'home';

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
	/**
	 * Returns why a visitor can't choose this address, or nothing if they can. The address is in lower
	 * case, with its domain in Punycode. Users who have it already are not affected.
	 */
	refuseAddress?: (email: string) => string | undefined | Promise<string | undefined>;
	/**
	 * The page that opens once a sign-up is verified, such as "/welcome", without the app's base path.
	 * If the visitor was on the way to another page, it gets that page as `?next=`.
	 */
	afterSignUp?: string;
}
