import { FACTOR_KEYS } from '../support/authenticator.ts';
import { test as base } from '../support/test.ts';

export * from '../support/authenticator.ts';
export * from '../support/test.ts';

/** Its `app` has FACTOR_KEYS. */
export const test = base.extend({
	app: async ({ startApp }, use) => use(await startApp({ FACTOR_KEYS }))
});

export const enter = (visitor, factor) => visitor.post('/login/second-step', { factor });

export const idOf = async (app, visitor) => (await app.userOf(visitor)).id;
