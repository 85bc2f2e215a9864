import { SetupError, Unavailable, unwrap } from '../errors';
import type { Connection } from './client';
import { migrations } from './migrations';
import { TABLE_NAMES } from './table-names';

/** Brings the database up to date, and returns the names of the migrations that it ran. */
export async function migrate(connection: Connection): Promise<string[]> {
	const ran: string[] = [];
	const pending = await pendingMigrations(connection);
	for (const { name, path, statements } of migrations.filter(({ name }) =>
		pending.includes(name)
	)) {
		try {
			await connection.migrate([
				'create table if not exists migration (name text primary key)',
				// When two servers start together, this key stops the second one's batch.
				{ sql: 'insert into migration (name) values (?)', args: [name] },
				...statements
			]);
			ran.push(name);
		} catch (error) {
			if (!(await pendingMigrations(connection)).includes(name)) continue;
			if (error instanceof Unavailable) throw error;
			const cause = unwrap(error).message;
			throw new SetupError(`${path} failed, and changed nothing: ${cause}`);
		}
	}
	return ran;
}

export async function pendingMigrations(connection: Connection): Promise<string[]> {
	const known = migrations.map(({ name }) => name);
	const applied = await appliedMigrations(connection);
	const unknown = applied.find((name) => !known.includes(name));
	if (unknown) {
		throw new SetupError(
			`The database is newer than this code: it has the migration ${unknown}.`,
			'Run the newer release, or restore a backup from before the upgrade.'
		);
	}
	return known.filter((name) => !applied.includes(name));
}

export async function hasBeenMigrated(connection: Connection): Promise<boolean> {
	const { rows } = await connection.execute("select name from sqlite_master where type = 'table'");
	// SQLite ignores the case of a table's name.
	const names = rows.map((row) => String(row.name).toLowerCase());
	// An app can have a `migration` table of its own, but hardly these two together.
	if (names.includes('migration') && names.includes('precondition')) return true;
	const taken = names.find((name) => TABLE_NAMES.includes(name));
	if (!taken) return false;
	throw new SetupError(
		`This database already has a table called "${taken}", which Mailproof needs for itself.`,
		'If it holds your users, `mailproof import` can copy them from there. ' +
			'Give Mailproof another database in MAILPROOF_DATABASE_URL.'
	);
}

async function appliedMigrations(connection: Connection): Promise<string[]> {
	if (!(await hasBeenMigrated(connection))) return [];
	const { rows } = await connection.execute('select name from migration');
	return rows.map((row) => String(row.name));
}
