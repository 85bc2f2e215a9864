// What the import's tests share.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hashSync } from '@node-rs/argon2';
import Sqlite from 'libsql';
import { onTestFinished } from 'vitest';
import { bringIn, type ImportOptions } from '../../src/cli/import/bring-in.ts';
import { Worksheet } from '../../src/cli/import/worksheet.ts';
import type { Services } from '../../src/lib/server/services.ts';
import { PASSWORD } from '../support/people.ts';

/** At Argon2's lowest cost, which is the only one that the app uses in this process. */
export function argon2(password = PASSWORD): string {
	return hashSync(password, { memoryCost: 8, timeCost: 1 });
}

export const HASH = argon2();

/** A path in a folder that lasts as long as the test. */
export function newPath(): string {
	const folder = mkdtempSync(join(tmpdir(), 'mailproof-'));
	onTestFinished(() => rmSync(folder, { recursive: true }));
	return join(folder, 'old app #1');
}

export function fileWith(contents: string | Buffer): string {
	const path = newPath();
	writeFileSync(path, contents);
	return path;
}

export function csvWith(...lines: string[]): string {
	return fileWith(`${lines.join('\n')}\n`);
}

export function databaseWith(script: string): string {
	const path = newPath();
	const sqlite = new Sqlite(path);
	sqlite.exec(script);
	sqlite.close();
	return path;
}

/** Runs the import without the command. `causes` has each listed row's cause, by row. */
export async function importInto(
	{ services }: { services: Services },
	source: string,
	options: Partial<ImportOptions> = {}
) {
	const sheet = new Worksheet();
	try {
		const summary = await bringIn(services, sheet, source, { from: 'csv', ...options }, () => {});
		const problems = [...sheet.problems()];
		const causes = Object.fromEntries(problems.map(({ row, cause }) => [row, cause]));
		return { ...summary, problems, causes };
	} finally {
		sheet.close();
	}
}
