import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { readConfig, type Config } from '../lib/server/config';
import type { Connection } from '../lib/server/db/client';
import { pathOf } from '../lib/server/db/file';
import { hasBeenMigrated, pendingMigrations } from '../lib/server/db/migrate';
import { SetupError } from '../lib/server/errors';
import { connect } from '../lib/server/platform/server';
import { createServices, type Services } from '../lib/server/services';
import { messageOf } from './output';
import { loadSettings } from './settings';

export function isFile({ databaseUrl }: Config): boolean {
	return databaseUrl.startsWith('file:');
}

/** Where the database is, without the credentials that its URL can hold. */
export function placeOf(config: Config): string {
	if (isFile(config)) return resolve(pathOf(config.databaseUrl));
	const { protocol, host } = new URL(config.databaseUrl);
	return `${protocol}//${host}`;
}

const FIXES: [cause: RegExp, fix: string][] = [
	[
		// Turso uses this one code for both causes.
		/\bBLOCKED\b/,
		'If the database is over its plan’s quota, raise the plan or wait for the quota to reset. ' +
			'If DATABASE_AUTH_TOKEN is read-only, set one that can write.'
	],
	[/HTTP status 403/, 'Set DATABASE_AUTH_TOKEN to a token that can read and write this database.'],
	[/SQLITE_BUSY/, 'Another program holds the database’s write lock. Let it finish, or stop it.'],
	[/SQLITE_(FULL|IOERR)/, 'Check the disk that holds the database, and free some space on it.']
];

/** What the operator should do about an error from the database. */
export function fixFor(config: Config, cause: string): string {
	const otherwise = isFile(config)
		? 'Check DATABASE_URL, and that this user can write the file and its folder.'
		: 'Check DATABASE_URL and DATABASE_AUTH_TOKEN, and that the server is up.';
	return FIXES.find(([pattern]) => pattern.test(cause))?.[1] ?? otherwise;
}

/** Connects, and creates the file if there is none. */
export async function openDatabase(config: Config): Promise<Connection> {
	try {
		const connection = await connect(config);
		await connection.execute('select 1 from sqlite_master limit 1');
		return connection;
	} catch (error) {
		const cause = messageOf(error);
		throw new SetupError(`Can't open ${placeOf(config)}. ${cause}.`, fixFor(config, cause));
	}
}

/** Never creates a database. In the wrong folder, a new and empty one would give wrong answers. */
export async function openExistingDatabase(config: Config): Promise<Connection> {
	const missing = new SetupError(
		`There is no Mailproof database at ${placeOf(config)}.`,
		'Run this in the server’s folder, or set DATABASE_URL (MAILPROOF_DATABASE_URL wins over it). `mailproof migrate` makes a new one.'
	);
	if (isFile(config) && !statSync(placeOf(config), { throwIfNoEntry: false })?.size) throw missing;
	const connection = await openDatabase(config);
	if (await hasBeenMigrated(connection)) return connection;
	connection.close();
	throw missing;
}

export async function withServices<Value>(
	use: (services: Services) => Promise<Value>,
	config: Config = readConfig(loadSettings())
): Promise<Value> {
	const connection = await openExistingDatabase(config);
	try {
		const pending = await pendingMigrations(connection);
		if (pending.length > 0) {
			throw new SetupError(
				`${placeOf(config)} lacks the migration ${pending.join(', ')}.`,
				'Run `mailproof migrate`.'
			);
		}
		// A command only queues mail. The server sends it, because our ORIGIN or SECRET_KEY may differ
		// from the server's, and would then make links and codes that don't work.
		return await use(await createServices(config, connection, () => {}, {}));
	} finally {
		connection.close();
	}
}
