import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { InStatement } from '@libsql/client/http';
import { Unavailable } from '../errors';
import { classify, retryWhileLocked, type Connection } from './client';
import { openDisk } from './disk';
import { Sqlite } from './sqlite';

// SQLite waits for a lock with the event loop frozen, so it waits briefly and we try again.
const LOCK_WAIT_MS = 10;

// Now and then SQLite copies the `-wal` file into the database, with the event loop frozen. At its
// default of 1,000 pages, a busy server does that every second, and pages wait for it.
const WAL_PAGES = 5000;

// A pragma that is given a value may store it, as `pragma user_version = 2` does.
const STORES_NOTHING = /^\s*(select\b|explain\b|pragma\b[^=(]*$)/i;

export function pathOf(url: string): string {
	return decodeURIComponent(url.replace(/^file:(\/\/)?/, ''));
}

export async function connectToFile(url: string): Promise<Connection> {
	const path = pathOf(url);
	mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
	// While this stays open, SQLite keeps the `-wal` file, whatever happens to `sqlite` below.
	const keeper = await retryWhileLocked(async () => openKeeper(path));
	const disk = openDisk(`${keeper.execute('pragma database_list').rows[0].file}-wal`);
	let sqlite: Sqlite | undefined;
	let isClosed = false;

	function attempt<Value>(call: (sqlite: Sqlite) => Value): Value {
		if (isClosed) throw new Error('The connection is closed.');
		try {
			if (!sqlite) {
				sqlite = new Sqlite(path, LOCK_WAIT_MS);
				// A commit then leaves the sync to `disk`.
				sqlite.run('pragma synchronous = normal');
				sqlite.run(`pragma wal_autocheckpoint = ${WAL_PAGES}`);
			}
			return call(sqlite);
		} catch (error) {
			// After SQLITE_BUSY, a connection's next write reports success and never commits
			// (tursodatabase/libsql-client-ts#352). So the next call gets a new connection.
			if (classify(error) instanceof Unavailable) {
				sqlite?.close();
				sqlite = undefined;
			}
			throw error;
		}
	}

	const read = <Value>(call: (sqlite: Sqlite) => Value): Promise<Value> =>
		retryWhileLocked(async () => attempt(call));
	const write = <Value>(call: (sqlite: Sqlite) => Value): Promise<Value> =>
		retryWhileLocked(() => disk.store(() => attempt(call)));

	return {
		execute: (statement) =>
			(STORES_NOTHING.test(sqlOf(statement)) ? read : write)((it) => it.execute(statement)),
		batch: (statements) => write((it) => it.batch(statements)),
		migrate: (statements) => write((it) => withoutForeignKeys(it, () => it.batch(statements))),
		async readRow(sql, args) {
			await waitForOtherRequests();
			return read((it) => it.readRow(sql, args));
		},
		close() {
			if (isClosed) return;
			isClosed = true;
			sqlite?.close();
			emptyLog(keeper);
			keeper.close();
			disk.close();
		}
	};
}

let nextTurn: Promise<void> | undefined;

/**
 * Requests that arrive together wait here for one turn of the event loop, and then take each step
 * together. That step's code is then in the CPU's cache for all but the first, and a busy server
 * needs about a fifth less CPU for each page. Each request still makes its own read.
 */
function waitForOtherRequests(): Promise<void> {
	return (nextTurn ??= setImmediate().then(() => (nextTurn = undefined)));
}

function openKeeper(path: string): Sqlite {
	const keeper = new Sqlite(path, LOCK_WAIT_MS);
	try {
		keeper.run('pragma journal_mode = wal');
		keeper.execute('select 1 from sqlite_master limit 1');
		return keeper;
	} catch (error) {
		keeper.close();
		throw error;
	}
}

function sqlOf(statement: InStatement): string {
	return typeof statement === 'string' ? statement : statement.sql;
}

function withoutForeignKeys<Value>(sqlite: Sqlite, call: () => Value): Value {
	sqlite.run('pragma foreign_keys = off');
	try {
		return call();
	} finally {
		sqlite.run('pragma foreign_keys = on');
	}
}

/** Moves recent writes out of the `-wal` file, so that a stopped server leaves one whole file. */
function emptyLog(sqlite: Sqlite): void {
	try {
		sqlite.run('pragma wal_checkpoint(truncate)');
	} catch {
		// On a full disk, say. The writes stay safe in the log.
	}
}
