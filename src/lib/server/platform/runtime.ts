import type { Services } from '../services';

/** How a platform serves a request. `#platform` is either `server.ts` or `serverless.ts`. */
export interface Runtime {
	open(platform: App.Platform | undefined): Promise<{
		services: Services;
		/** Awaited before the request touches the database. */
		ready?: Promise<void>;
		/** Awaited once the answer is made. */
		finish?: () => Promise<void>;
	}>;
}
