// Reads the tables of another app's SQLite file or libSQL server. It never writes to them.
import { pathToFileURL } from 'node:url';
import Sqlite from 'libsql';
import { connectToServer } from '../../lib/server/db/libsql-server';
import { messageOf } from '../output';

const PAGE_ROWS = 1000;
const LOCK_WAIT_MS = 5000;

export interface OldDatabase {
	/** Where it is, without the credentials that its URL can hold. */
	place: string;
	query(sql: string, ...args: string[]): Promise<unknown[][]>;
	close(): void;
}

export interface Table {
	name: string;
	columns: string[];
	/** A unique column with an index, by which to read the table page by page. */
	key: string;
}

export function openOldFile(path: string): OldDatabase {
	const sqlite = new Sqlite(`${pathToFileURL(path)}?mode=ro`, { timeout: LOCK_WAIT_MS });
	return {
		place: path,
		async query(sql, ...args) {
			try {
				return sqlite.prepare(sql).raw().all(args) as unknown[][];
			} catch (error) {
				const fix = 'It must be a SQLite file. For a CSV file, use --from csv.';
				throw new Error(`Can't read ${path}: ${messageOf(error)}. ${fix}`, { cause: error });
			}
		},
		close: () => sqlite.close()
	};
}

/** It has a token of its own. DATABASE_AUTH_TOKEN must never go to another server. */
export function openOldServer(url: URL): OldDatabase {
	const place = `${url.protocol}//${url.host}`;
	const token = url.searchParams.get('authToken') ?? process.env.SOURCE_AUTH_TOKEN;
	if (url.username || url.password) {
		throw new Error(`Give ${place} with no user or password. Put its token in SOURCE_AUTH_TOKEN.`);
	}
	const connection = connectToServer(url.href, token);
	return {
		place,
		async query(sql, ...args) {
			try {
				return (await connection.execute({ sql, args })).rows.map((row) => Array.from(row));
			} catch (error) {
				const cause = token ? messageOf(error).replaceAll(token, '[secret]') : messageOf(error);
				const fix = 'Check the URL and SOURCE_AUTH_TOKEN, and that the server is up.';
				throw new Error(`Can't read ${place}. ${cause}. ${fix}`, { cause: error });
			}
		},
		close: () => connection.close()
	};
}

export async function listTables(old: OldDatabase): Promise<string[]> {
	const rows = await old.query("select name from sqlite_master where type = 'table'");
	return rows.map(([name]) => String(name));
}

export async function describeTable(old: OldDatabase, name: string): Promise<Table> {
	const columns = await old.query('select name, pk from pragma_table_xinfo(?)', name);
	const [[definition]] = await old.query('select sql from sqlite_master where name = ?', name);
	const keys = columns.filter(([, place]) => place).map(([column]) => String(column));
	const hasRowid = !/\)[^)]*without\s+rowid[^)]*$/i.test(String(definition));
	if (!hasRowid && keys.length > 1) {
		throw new Error(`The table "${name}" has no rowid and no single key. Export it as CSV.`);
	}
	return {
		name,
		columns: columns.map(([column]) => String(column)),
		key: hasRowid ? 'rowid' : keys[0]
	};
}

/** Yields these columns of every row, as text. NULL becomes an empty string. */
export async function* readTable(
	old: OldDatabase,
	table: Table,
	columns: string[]
): AsyncGenerator<string[]> {
	const key = quoted(table.key);
	// As hex, no integer is rounded, and text that is not UTF-8 can't crash the driver.
	const cells = [key, ...columns.map(quoted)].map((column) => `hex(${column})`).join(" || ',' || ");
	let last: string[] = [];
	for (;;) {
		const after = last.length > 0 ? `where ${key} > ?` : '';
		const page = await old.query(
			`select ${cells} from ${quoted(table.name)} ${after} order by ${key} limit ${PAGE_ROWS}`,
			...last
		);
		for (const [row] of page) {
			const [keyValue, ...values] = String(row).split(',').map(fromHex);
			last = [keyValue];
			yield values;
		}
		if (page.length < PAGE_ROWS) return;
	}
}

function quoted(name: string): string {
	return `"${name.replaceAll('"', '""')}"`;
}

function fromHex(hex: string): string {
	return Buffer.from(hex, 'hex').toString();
}
