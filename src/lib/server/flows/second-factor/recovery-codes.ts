// A recovery code has 120 bits, so a plain SHA-256 is enough to store it. It needs no key, and
// still works when FACTOR_KEYS is lost.
import { and, eq, type SQL } from 'drizzle-orm';
import { base32 } from 'oslo/encoding';
import { hmac, sha256 } from '../../auth/digest';
import { withoutSeparators } from '../../auth/token';
import type { Database } from '../../db/client';
import type { Statement } from '../../db/commit';
import { recoveryCode } from '../../db/schema';
import { now } from '../../time';

const COUNT = 10;
const CODE_BYTES = 15;

/** The same secret `seed` gives the same codes. */
export function recoveryCodesFrom(seed: string): string[] {
	return Array.from({ length: COUNT }, (_, index) => {
		const bytes = Buffer.from(hmac(seed, `recovery code ${index}`), 'hex');
		return base32.encode(bytes.subarray(0, CODE_BYTES)).toLowerCase();
	});
}

/** Also reads a code that was copied by hand. No code has a 0 or a 1, so those are letters. */
export function parseRecoveryCode(typed: string): string | undefined {
	const code = withoutSeparators(typed).toLowerCase().replaceAll('0', 'o').replaceAll('1', 'l');
	return /^[a-z2-7]{24}$/.test(code) ? code : undefined;
}

export function inGroupsOfFour(text: string, separator: string): string {
	return text.replace(/.{4}(?!$)/g, (group) => group + separator);
}

export function saveRecoveryCodes(
	db: Database,
	{ id: factorId, userId }: { id: string; userId: string },
	codes: string[]
): Statement {
	const rows = codes.map((code) => ({ id: sha256(code), factorId, userId, createdAt: now() }));
	return db.insert(recoveryCode).values(rows);
}

export function whereRecoveryCode(factorId: string, code: string): SQL | undefined {
	return and(eq(recoveryCode.id, sha256(code)), eq(recoveryCode.factorId, factorId));
}
