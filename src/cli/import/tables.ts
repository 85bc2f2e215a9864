// Where Lucia's and Better Auth's apps keep users, passwords and second factors.
import { describeTable, listTables, readTable, type OldDatabase, type Table } from './old-database';
import { findName, matchColumns } from './source';
import type { Related, Source, SourceKind, SourceRow } from './source';

const USER_TABLES = ['user', 'users', 'auth_user'];
const KEY_TABLES = ['user_key', 'key', 'auth_key', 'keys', 'user_keys'];
const PASSWORD_TABLES = ['password', 'passwords'];
const ACCOUNT_TABLES = ['account', 'accounts'];
/** From Lucia's examples. Better Auth has a column in `user` for this. */
const SECOND_FACTOR_TABLES = ['totp_credential', 'security_key_credential', 'passkey_credential'];

const EMAIL_KEY = 'email:';

export async function openTables(old: OldDatabase, kind: SourceKind): Promise<Source> {
	const names = await listTables(old);
	if (names.includes('precondition')) {
		throw new Error(`${old.place} is Mailproof’s own database. Name the old app’s database.`);
	}
	const find = async (wanted: string[], ...needed: string[]) => {
		const name = findName(names, wanted);
		const table = name ? await describeTable(old, name) : undefined;
		return needed.every((column) => table && findName(table.columns, [column])) ? table : undefined;
	};
	const lacks = (what: string) =>
		new Error(
			`${old.place} has no ${what}, which --from ${kind} needs. ` +
				'Check --from, or export the users and use --from csv.'
		);

	const users = await find(USER_TABLES, 'id');
	if (!users) throw lacks('table "user" with a column "id"');
	const { columns, ignoredColumns } = matchColumns(users.columns);
	const related: AsyncIterable<Related>[] = [];

	const keys = kind === 'lucia-v2' && (await find(KEY_TABLES, 'id', 'user_id', 'hashed_password'));
	// In Lucia 2, the address may be only in the key.
	if (!columns.email && !keys) throw lacks(`column "email" in "${users.name}"`);

	// With the wrong --from, everyone would lose their password. So finding none is an error.
	if (kind === 'better-auth') {
		const accounts = await find(ACCOUNT_TABLES, 'user_id', 'provider_id', 'password');
		if (!accounts) throw lacks('table "account" with passwords');
		related.push(readAccounts(old, accounts));
	} else {
		if (keys) related.push(readKeys(old, keys));
		const passwords = await find(PASSWORD_TABLES, 'user_id');
		const hash = passwords && matchColumns(passwords.columns).columns.hash;
		if (hash) related.push(readPasswords(old, passwords, hash));
		if (related.length === 0 && !columns.hash) throw lacks('column or table of password hashes');
	}

	for (const name of SECOND_FACTOR_TABLES) {
		const factors = await find([name], 'user_id');
		if (factors) related.push(readSecondFactors(old, factors));
	}
	const rows = readUsers(old, users, columns);
	return { columns, ignoredColumns, related: inTurn(related), rows, close: old.close };
}

async function* readUsers(
	old: OldDatabase,
	users: Table,
	columns: Source['columns']
): AsyncGenerator<SourceRow> {
	const fields = Object.keys(columns);
	let row = 0;
	for await (const cells of readTable(old, users, Object.values(columns))) {
		const values = Object.fromEntries(fields.map((field, index) => [field, cells[index]]));
		yield { row: ++row, values };
	}
}

async function* readAccounts(old: OldDatabase, accounts: Table): AsyncGenerator<Related> {
	const rows = read(old, accounts, 'user_id', 'provider_id', 'password');
	for await (const [userId, provider, hash] of rows) {
		if (provider === 'credential') yield { userId, values: { hash } };
	}
}

/**
 * A key's id is `PROVIDER:NAME`, such as `email:ann@example.com` or `username:ann`. A user can have
 * several. The one for an address comes last, so its password wins.
 */
async function* readKeys(old: OldDatabase, keys: Table): AsyncGenerator<Related> {
	const readAll = () => read(old, keys, 'id', 'user_id', 'hashed_password');
	for await (const [id, userId, hash] of readAll()) {
		if (!id.startsWith(EMAIL_KEY)) yield { userId, values: { hash } };
	}
	for await (const [id, userId, hash] of readAll()) {
		if (id.startsWith(EMAIL_KEY))
			yield { userId, values: { hash, email: id.slice(EMAIL_KEY.length) } };
	}
}

async function* readPasswords(
	old: OldDatabase,
	passwords: Table,
	column: string
): AsyncGenerator<Related> {
	for await (const [userId, hash] of read(old, passwords, 'user_id', column)) {
		yield { userId, values: { hash } };
	}
}

async function* readSecondFactors(old: OldDatabase, factors: Table): AsyncGenerator<Related> {
	for await (const [userId] of read(old, factors, 'user_id')) {
		yield { userId, values: { secondFactor: 'true' } };
	}
}

/** Takes each column in snake_case or camelCase, as the table has it. */
function read(old: OldDatabase, table: Table, ...columns: string[]): AsyncGenerator<string[]> {
	const names = columns.map((column) => findName(table.columns, [column]) ?? column);
	return readTable(old, table, names);
}

async function* inTurn<Item>(lists: AsyncIterable<Item>[]): AsyncGenerator<Item> {
	for (const list of lists) yield* list;
}
