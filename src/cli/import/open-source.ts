import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathOf } from '../../lib/server/db/file';
import { openCsv } from './csv';
import { openOldFile, openOldServer, type OldDatabase } from './old-database';
import type { Source, SourceKind } from './source';
import { openTables } from './tables';

const LIBSQL_URL = /^(libsql|turso|https?):\/\//i;

export async function openSource(name: string, kind: SourceKind): Promise<Source> {
	if (kind === 'csv') return openCsv(existingFile(name));
	const old = openOldDatabase(name);
	try {
		return await openTables(old, kind);
	} catch (error) {
		old.close();
		throw error;
	}
}

function openOldDatabase(name: string): OldDatabase {
	if (LIBSQL_URL.test(name) && URL.canParse(name)) return openOldServer(new URL(name));
	return openOldFile(existingFile(name));
}

function existingFile(name: string): string {
	// This message leaves the URL out, because it may hold a password.
	if (/^(?!file:)[\w+]+:\/\//.test(name)) {
		throw new Error(
			'Of URLs, only a libSQL server’s can be read, and not with --from csv. ' +
				'From any other database, export the users to a CSV file.'
		);
	}
	const path = resolve(name.startsWith('file:') ? pathOf(name) : name);
	if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
	throw new Error(`There is no file ${path}.`);
}
