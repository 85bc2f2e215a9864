// `App.Locals` is in `lib/server/http/locals.ts`, so that other apps get it too.
import type { ProblemDetails } from '$lib/components/problem-details';

interface Background {
	waitUntil?(work: Promise<unknown>): void;
}

declare global {
	namespace App {
		// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- This adds to it.
		interface Error extends ProblemDetails {}

		interface Platform {
			/** adapter-node */
			req?: { socket: { remoteAddress?: string } };
			/** Cloudflare */
			ctx?: Background;
			env?: Record<string, string | undefined>;
			/** Netlify */
			context?: Background;
		}
	}
}
