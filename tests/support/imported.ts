import { importHash } from '../../src/lib/server/auth/foreign-hash.ts';
import type { App } from './app.ts';

/** The start of 2020: long enough ago for any claim to have expired. */
export const LONG_AGO = 1_577_836_800;

export function imported(hash: string, isLuciaV2 = false): string {
	const result = importHash(hash, { isLuciaV2 });
	if ('problem' in result) throw new Error(`${hash} is ${result.problem}.`);
	return result.stored;
}

/** Adds a user as the import does, and returns the id. */
export async function addImportedUser(
	app: App,
	email: string,
	stored: string,
	{ isKept = false } = {}
): Promise<string> {
	const id = `old-${email}`;
	await app.rows(
		`insert into user (id, email, password_hash, email_verified, mailproof_kept_email, created_at)
		values (?, ?, ?, ?, ?, ?)`,
		...[id, email, stored, isKept ? 0 : 1, isKept ? email : null, LONG_AGO]
	);
	return id;
}
