// While an app is being built, SvelteKit sends the requests for its prerendered pages to the hook.
import type { RequestEvent } from '@sveltejs/kit';
import { readConfig } from '../config';
import type { Connection } from '../db/client';
import type { Options } from '../options';
import { createServices, type Services } from '../services';
import { settingIn } from '../settings';
import { accessFor } from './access';

/** SvelteKit follows every link in a prerendered page, and gets this for one that it may not save. */
const NOT_PRERENDERED = 204;

/** A build needs no settings, and must not touch a database. */
export function servicesForBuild(options: Options): Promise<Services> {
	const refuse = (): never => {
		throw new Error('A prerendered page can’t use Mailproof’s database.');
	};
	const connection: Connection = {
		execute: refuse,
		batch: refuse,
		migrate: refuse,
		readRow: refuse,
		close() {}
	};
	const config = readConfig({
		ORIGIN: 'http://localhost',
		SECRET_KEY: crypto.randomUUID(),
		APP_NAME: settingIn(process.env, 'APP_NAME')
	});
	return createServices(config, connection, () => {}, options);
}

/** A prerendered page is served as a file, with no access check. So it must be open to everyone. */
export function checkPrerendered(event: RequestEvent, response: Response): Response {
	if (response.status === NOT_PRERENDERED || accessFor(event) === 'public') return response;
	throw new Error(
		`${event.route.id} is prerendered, so anyone could read it. ` +
			`List it as 'public' in \`access\`, or don't prerender it.`
	);
}
