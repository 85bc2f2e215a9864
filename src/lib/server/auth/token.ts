import { and, eq, exists, gt, inArray, type SQL } from 'drizzle-orm';
import { alphabet, generateRandomString } from 'oslo/crypto';
import type { Database } from '../db/client';
import type { Statement } from '../db/commit';
import { token, user, type Purpose } from '../db/schema';
import { deadLink, type Result } from '../result';
import { now } from '../time';
import { hmac, sha256 } from './digest';
import { LINK_LIFETIME } from './lifetimes';
import { generateIdFromEntropySize } from './lucia';
import { awaitedAddress, awaitedPurpose, type UserRow } from './user';

export type TokenRow = typeof token.$inferSelect;

/** A live token and its user. */
export interface Link {
	token: TokenRow;
	user: UserRow;
}

export type FoundLink = Result<Link & { secret: string }>;

const TOKEN_LENGTH = 40;
const CODE_LENGTH = 8;
const DIGIT = /\p{Nd}/u;

/** The secret goes into the mail or the cookie, and only the id into the database. */
export function generateToken(): { secret: string; id: string } {
	const secret = generateIdFromEntropySize(25);
	return { secret, id: sha256(secret) };
}

export function createLink(
	purpose: Purpose,
	userId: string,
	email: string
): { secret: string; token: TokenRow } {
	const { secret, id } = generateToken();
	const expiresAt = now() + LINK_LIFETIME[purpose].seconds();
	return {
		secret,
		token: {
			id,
			userId,
			email,
			purpose,
			expiresAt,
			codeHash: null,
			askerId: null,
			firstStep: null,
			changeNumber: null,
			exposedHash: null,
			factorId: null,
			landingPath: null
		}
	};
}

export function generateCode(length = CODE_LENGTH): string {
	return generateRandomString(length, alphabet('0-9'));
}

/**
 * The hash uses SECRET_KEY. Without a key, someone with the database could try all codes in
 * seconds.
 */
export function hashCode(secretKey: string, email: string, code: string): string {
	return hmac(secretKey, `${email} ${code}`);
}

/**
 * Finds the token even if a mail program has put it in capitals, wrapped it, or added text after
 * it.
 */
export function parseToken(text: string): Result<{ secret: string }> {
	let secret = '';
	for (const piece of text.toLowerCase().split(/[^a-z0-9]+/)) {
		if (secret.length < TOKEN_LENGTH) secret += piece;
	}
	if (secret.length < TOKEN_LENGTH) return { ok: false, reason: 'incomplete-link' };
	return secret.length === TOKEN_LENGTH ? { ok: true, secret } : deadLink;
}

export function parseCode(text: string, length = CODE_LENGTH): string | undefined {
	const digits = [...withoutSeparators(text)];
	const isCode = digits.length === length && digits.every((digit) => DIGIT.test(digit));
	return isCode ? digits.map(valueOfDigit).join('') : undefined;
}

/** People type and paste a code with spaces, dashes and invisible marks in it. */
export function withoutSeparators(text: string): string {
	return text.normalize('NFKC').replace(/[\s\p{P}\p{Cf}\u2212]/gu, '');
}

/** Unicode lists each script's digits from 0 to 9, and some of these lists follow one another. */
function valueOfDigit(digit: string): number {
	const point = digit.codePointAt(0) ?? 0;
	let first = point;
	while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
	return (point - first) % 10;
}

/** Looks a link up and changes nothing. */
export async function findLink(
	db: Database,
	text: string,
	purposes: Purpose[]
): Promise<FoundLink> {
	const parsed = parseToken(text);
	if (!parsed.ok) return parsed;
	const { secret } = parsed;
	const link = await findLiveLink(
		db,
		eq(token.id, sha256(secret)),
		inArray(token.purpose, purposes)
	);
	return link.ok ? { ...link, secret } : link;
}

export async function findLiveLink(db: Database, ...conditions: SQL[]): Promise<Result<Link>> {
	const link = await db
		.select({ token, user })
		.from(token)
		.innerJoin(user, eq(user.id, token.userId))
		.where(and(...conditions, gt(token.expiresAt, now())))
		.get();
	return link && matchesItsUser(link) ? { ok: true, ...link } : deadLink;
}

function matchesItsUser({ token, user }: Link): boolean {
	if (user.disabledAt) return false;
	switch (token.purpose) {
		case 'sign-up':
		case 'change':
			return awaitedPurpose(user) === token.purpose && awaitedAddress(user) === token.email;
		case 'reset':
		case 'finish':
		case 'sign-in':
		case 'factor':
		case 'second-step':
			return user.email === token.email;
		case 'undo':
			return true;
	}
}

export function whereUnused(db: Database, { id }: TokenRow): SQL {
	return exists(
		db
			.select({ id: token.id })
			.from(token)
			.where(and(eq(token.id, id), gt(token.expiresAt, now())))
	);
}

/** A sign-in link opens an account as a reset link does, so it is cancelled with those. */
export function cancelLinks(db: Database, userId: string, purposes: Purpose[]): Statement {
	const all: Purpose[] = purposes.includes('reset') ? [...purposes, 'sign-in'] : purposes;
	return db.delete(token).where(and(eq(token.userId, userId), inArray(token.purpose, all)));
}

/** Once an address is verified, every other attempt to verify it is over, whoever made it. */
export function cancelVerificationLinks(db: Database, email: string): Statement {
	const purposes: Purpose[] = ['sign-up', 'change', 'finish', 'sign-in'];
	return db.delete(token).where(and(eq(token.email, email), inArray(token.purpose, purposes)));
}
