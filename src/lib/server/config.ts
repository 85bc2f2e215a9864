import ipaddr from 'ipaddr.js';
import { SetupError } from './errors.ts';

export type Env = Record<string, string | undefined>;
export type Config = ReturnType<typeof readConfig>;

const SECRET_KEY_MIN_LENGTH = 32;

/** Checks every setting. `docs/settings.md` describes them. */
export function readConfig(env: Env) {
	// adapter-node reads these two itself; we only give them a kinder refusal.
	readNumber(env, 'PORT', { fallback: 3000, min: 1, max: 65535 });
	readNumber(env, 'XFF_DEPTH', { fallback: 1, min: 1, max: 100 });

	const origin = readOrigin(env);
	const isLocal = isLoopback(origin.hostname);
	const appName = env.APP_NAME || 'Mailproof';
	if (/\p{Cc}/u.test(appName)) refuse('APP_NAME', 'must be one line of text');

	return {
		origin: origin.origin,
		isHttps: origin.protocol === 'https:',
		isLocal,
		appName,
		databaseUrl: readDatabaseUrl(env),
		databaseAuthToken: env.DATABASE_AUTH_TOKEN || undefined,
		smtpUrl: readSmtpUrl(env, isLocal),
		mailFrom: readMailFrom(env, isLocal, appName),
		secretKey: readSecretKey(env),
		cronSecret: env.CRON_SECRET || undefined,
		addressHeader: readAddressHeader(env),
		ipLimitFactor: readNumber(env, 'IP_LIMIT_FACTOR', { fallback: 1, min: 0.1, max: 1e6 }),
		passwordMinLength: readNumber(env, 'PASSWORD_MIN_LENGTH', { fallback: 8, min: 8, max: 64 }),
		verifyOnAnyGet: readBoolean(env, 'VERIFY_ON_ANY_GET')
	};
}

export function isLoopback(host: string): boolean {
	const bare = host.replace(/^\[|\]$/g, '').toLowerCase();
	if (bare === 'localhost' || bare.endsWith('.localhost')) return true;
	return ipaddr.isValid(bare) && ipaddr.process(bare).range() === 'loopback';
}

// The value stays out of the message, since a URL can hold a password.
function refuse(name: string, fix: string): never {
	throw new SetupError(`${name} ${fix}.`);
}

function readUrl(value: string | undefined, schemes: string[]): URL | undefined {
	const url = value && URL.canParse(value) ? new URL(value) : undefined;
	return url?.hostname && schemes.includes(url.protocol) ? url : undefined;
}

function readOrigin(env: Env): URL {
	const url = readUrl(env.ORIGIN, ['http:', 'https:']);
	if (url && url.href === `${url.origin}/`) return url;
	refuse('ORIGIN', 'must be the address of this app with no path, such as https://example.com');
}

function readDatabaseUrl(env: Env): string {
	const url = env.DATABASE_URL || 'file:data/mailproof.db';
	if (/^file:(?!:memory:)[^?]+$/.test(url)) return url;
	if (readUrl(url, ['libsql:', 'turso:', 'https:', 'http:'])) return url;
	refuse(
		'DATABASE_URL',
		'must be file:PATH, or a libsql://, turso://, https:// or http:// address'
	);
}

function readSmtpUrl(env: Env, isLocal: boolean): string | undefined {
	if (!env.SMTP_URL && isLocal) return undefined;
	const url = readUrl(env.SMTP_URL, ['smtp:', 'smtps:']);
	// A path or fragment is the rest of a password whose "/" or "#" was not encoded.
	if (url && url.pathname.length <= 1 && !url.hash) return env.SMTP_URL;
	const example = 'smtp://USER:PASSWORD@smtp.example.com:587, with the password percent-encoded';
	if (env.SMTP_URL) refuse('SMTP_URL', `must look like ${example}`);
	refuse('SMTP_URL', `is required once ORIGIN is not loopback: set it to ${example}`);
}

function readMailFrom(env: Env, isLocal: boolean, appName: string) {
	const value = env.MAIL_FROM || (isLocal ? 'no-reply@localhost' : '');
	const [, name, address = value] = /^"?(.*?)"? *<(.*)>$/.exec(value) ?? [];
	if (/^[^\s@<>,;]+@[^\s@<>,;]+$/.test(address)) return { name: name || appName, address };
	refuse('MAIL_FROM', 'must be the address that mail comes from, such as hello@example.com');
}

function readSecretKey({ SECRET_KEY = '' }: Env): string {
	if (SECRET_KEY.length >= SECRET_KEY_MIN_LENGTH) return SECRET_KEY;
	const fix = 'make one with `openssl rand -hex 32`';
	refuse('SECRET_KEY', `must be set to at least ${SECRET_KEY_MIN_LENGTH} characters: ${fix}`);
}

function readAddressHeader({ ADDRESS_HEADER = '' }: Env): string | undefined {
	if (/^[\w-]*$/.test(ADDRESS_HEADER)) return ADDRESS_HEADER || undefined;
	refuse('ADDRESS_HEADER', 'must be the name of one header, such as X-Forwarded-For');
}

function readNumber(env: Env, name: string, range: { fallback: number; min: number; max: number }) {
	const value = env[name] ? Number(env[name]) : range.fallback;
	const mustBeWhole = Number.isInteger(range.min);
	if (value >= range.min && value <= range.max && !(mustBeWhole && value % 1)) return value;
	refuse(name, `must be a ${mustBeWhole ? 'whole ' : ''}number from ${range.min} to ${range.max}`);
}

function readBoolean(env: Env, name: string): boolean {
	const value = env[name]?.toLowerCase() || 'false';
	if (value !== 'true' && value !== 'false') refuse(name, 'must be true or false');
	return value === 'true';
}
