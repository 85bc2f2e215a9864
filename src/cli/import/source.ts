// What every source gives the import, and the column names that we know.

export type SourceKind = 'lucia' | 'lucia-v2' | 'better-auth' | 'csv';

/** Each field's column names, the best first. Case, spaces and underscores do not count. */
const COLUMN_NAMES = {
	id: ['id', 'user_id'],
	email: ['email', 'email_address'],
	verified: [
		'email_verified',
		'email_confirmed_at',
		'email_verified_at',
		'is_email_verified',
		'email_confirmed',
		'is_verified',
		'verified'
	],
	hash: ['password_hash', 'hashed_password', 'encrypted_password', 'password'],
	createdAt: ['created_at', 'date_joined'],
	active: ['is_active'],
	banned: ['banned', 'is_banned', 'banned_at', 'disabled', 'is_disabled'],
	banExpires: ['ban_expires'],
	bannedUntil: ['banned_until'],
	deleted: ['deleted_at', 'is_deleted', 'deleted'],
	anonymous: ['is_anonymous'],
	secondFactor: ['two_factor_enabled'],
	secondFactorKey: ['totp_key', 'totp_secret', 'two_factor_secret']
};

export type Field = keyof typeof COLUMN_NAMES;

/** One user, as text. An empty string stands for no value. */
export interface SourceRow {
	/** A spreadsheet's row number, or the place in a table. */
	row: number;
	values: Partial<Record<Field, string>>;
	/** Set if the row could not be split into its columns. */
	damage?: string;
}

/** Something about a user that another table holds. */
export interface Related {
	userId: string;
	values: Pick<SourceRow['values'], 'email' | 'hash' | 'secondFactor'>;
}

export interface Source {
	/** The column that each field comes from. */
	columns: Partial<Record<Field, string>>;
	ignoredColumns: string[];
	/** For the same user and field, a later value replaces an earlier one. */
	related?: AsyncIterable<Related>;
	rows: AsyncIterable<SourceRow>;
	close(): void;
}

export function matchColumns(names: string[]): Pick<Source, 'columns' | 'ignoredColumns'> {
	const columns: Source['columns'] = {};
	for (const [field, known] of Object.entries(COLUMN_NAMES)) {
		const name = findName(names, known);
		if (name) columns[field as Field] = name;
	}
	const used = Object.values(columns);
	return { columns, ignoredColumns: names.filter((name) => name && !used.includes(name)) };
}

/** The first of `wanted` that is among `names`, as `names` spells it. */
export function findName(names: string[], wanted: string[]): string | undefined {
	return wanted.flatMap((one) => names.filter((name) => isSameName(name, one)))[0];
}

export function isSameName(a: string, b: string): boolean {
	const plain = (name: string) => name.toLowerCase().replace(/[\s_\p{Pd}\p{Cf}]/gu, '');
	return plain(a) === plain(b);
}
