import { cataloguesFor } from '../words/catalogues';
import type { Words } from '../words/english';
import { createAuth, type Auth } from './auth/lucia';
import type { Config } from './config';
import { createDatabase, type Connection, type Database } from './db/client';
import type { Options } from './options';

/** What a flow needs from outside. The web app, the CLI and the tests each make their own. */
export interface Services {
	config: Config;
	db: Database;
	auth: Auth;
	options: Options;
	/** The words of each language that is offered, with the app's changes. */
	catalogues: Words[];
	/** The words of the default language. */
	words: Words;
	/** Says that the outbox has a new row: mail or an event. It never waits for either. */
	sendMailSoon: () => void;
}

export async function createServices(
	config: Config,
	connection: Connection,
	sendMailSoon: () => void,
	options: Options
): Promise<Services> {
	const db = createDatabase(connection);
	const auth = createAuth(config, db, connection);
	const catalogues = await cataloguesFor(config.languages, options.words);
	return { config, db, auth, options, catalogues, words: catalogues[0], sendMailSoon };
}
