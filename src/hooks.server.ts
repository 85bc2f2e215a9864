import { mailproof } from '$lib/server';
import { checkAccess } from '$lib/server/http/access';
import { validateLuciaSession } from '$lib/server/http/cookie';

const hooks = mailproof({
	// Any route that is not listed needs a verified user.
	access: { '/': 'home' },
	wholeSite: true
});

export const { init, handleError } = hooks;

// This is `hooks.handle`, written out. `wrap` adds the headers, the error pages and the log.
export const handle = hooks.wrap(async ({ event, resolve }) => {
	await validateLuciaSession(event);
	return checkAccess(event) ?? resolve(event);
});
