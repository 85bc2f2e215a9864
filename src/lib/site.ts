// The Vite plugin sets these when it builds an app. The `mailproof` command knows only
// this repository's base.

/** The app's `kit.paths.base`, such as "/shop". */
export const base: string = import.meta.env.MAILPROOF_BASE ?? '';

/** True when Mailproof is a package inside another app, and false in this repository. */
export const isEmbedded: boolean = import.meta.env.MAILPROOF_EMBEDDED ?? false;

/** True on Cloudflare, Vercel and Netlify, which report the visitor's IP address themselves. */
export const platformKnowsAddress: boolean = import.meta.env.MAILPROOF_KNOWS_ADDRESS ?? false;

/** Where a page of this app is: `at('/login')` is "/shop/login" if the base is "/shop". */
export function at(path: string): string {
	return base + path;
}
