import { readConfig } from '../../src/lib/server/config.ts';
import { expect, test } from '../support/test.ts';

const LOCAL = { ORIGIN: 'http://localhost:3000', SECRET_KEY: 'k'.repeat(32) };
const PUBLIC = {
	ORIGIN: 'https://app.example',
	SMTP_URL: 'smtp://mail.example',
	MAIL_FROM: 'a@app.example'
};

test.each([
	['ORIGIN', 'app.example'],
	['ORIGIN', 'https://app.example/app'],
	['PORT', '80a'],
	['PORT', '80.5'],
	['DATABASE_URL', 'postgres://db.example/app'],
	['DATABASE_URL', 'file::memory:'],
	['SMTP_URL', ''],
	['SMTP_URL', 'mail.example:587'],
	['SMTP_URL', 'smtp://me:12#hidden@mail.example'],
	['MAIL_FROM', ''],
	['MAIL_FROM', 'a@app.example, b@app.example'],
	['SECRET_KEY', 'hidden'],
	['APP_NAME', 'Two\nlines'],
	['ADDRESS_HEADER', 'X-Forwarded-For: 1'],
	['DNS_CHECK', 'dns.example:53'],
	['DNS_CHECK', '127.0.0.1'],
	['DNS_CHECK', '127.0.0.1:0'],
	['DNS_CHECK', '127.0.0.1:65536'],
	['DNS_CHECK', '127.1:53'],
	['SIGN_UP', 'closed'],
	['ALLOWED_DOMAINS', 'hidden'],
	['XFF_DEPTH', '0'],
	['IP_LIMIT_FACTOR', '0'],
	['PASSWORD_MIN_LENGTH', '7'],
	['SIGN_IN_BY_LINK', 'yes'],
	['VERIFY_ON_ANY_GET', 'yes']
])('%s=%j is refused by name, and not repeated', (name, value) => {
	const read = () => readConfig({ ...LOCAL, ...PUBLIC, [name]: value });
	expect(read).toThrow(new RegExp(`^${name} (?!.*hidden).*\\.$`));
});

test('a switch can be in capitals', () => {
	expect(readConfig({ ...LOCAL, VERIFY_ON_ANY_GET: 'True' }).verifyOnAnyGet).toBe(true);
	expect(readConfig({ ...LOCAL, SIGN_UP: 'Invited' }).isInviteOnly).toBe(true);
});

test.each([
	[{}, false],
	[{ SMTP_URL: 'smtp://localhost:1025' }, false],
	[{ SMTP_URL: 'smtp://[::1]:1025' }, false],
	[PUBLIC, true],
	[{ MAIL_URL: 'resend://key' }, true],
	[{ MAIL_URL: 'resend://key?endpoint=http://127.0.0.1:9' }, false],
	[{ MAIL_URL: 'transport' }, false],
	[{ ...PUBLIC, SMTP_URL: '', MAIL_URL: 'transport' }, true],
	[{ ...PUBLIC, DNS_CHECK: 'false' }, false],
	[{ DNS_CHECK: 'True' }, true],
	[{ DNS_CHECK: '[::1]:5353' }, '[::1]:5353']
])('with %j, the DNS check is %j', (env, dnsCheck) => {
	expect(readConfig({ ...LOCAL, ...env }).dnsCheck).toBe(dnsCheck);
});

test.each([
	[' Example.COM , @example.org,, example.com,', ['example.com', 'example.org']],
	['Bücher.example,xn--bcher-kva.example', ['xn--bcher-kva.example']],
	['*', []]
])('ALLOWED_DOMAINS=%j means %j', (ALLOWED_DOMAINS, domains) => {
	expect(readConfig({ ...LOCAL, ALLOWED_DOMAINS }).allowedDomains).toEqual(domains);
});

test.each([
	['example.com,*.example.com', 'entry 2 is a wildcard'],
	['.example.com', 'entry 1 is a wildcard'],
	['example.com,*', 'entry 2 is a wildcard'],
	['example.com example.org', 'has a space'],
	['example.com;example.org', 'or a semicolon'],
	['ann@example.com', 'is an address'],
	['https://example.com', 'is not a domain'],
	['example.com/', 'is not a domain'],
	['@', 'is not a domain'],
	[' , ', 'names none']
])('ALLOWED_DOMAINS=%j is refused: %s', (ALLOWED_DOMAINS, cause) => {
	expect(() => readConfig({ ...LOCAL, ALLOWED_DOMAINS })).toThrow(cause);
});

test('MAIL_FROM can have a name', () => {
	const { mailFrom } = readConfig({ ...LOCAL, MAIL_FROM: '"Acme, Inc." <hi@acme.example>' });
	expect(mailFrom).toEqual({ name: 'Acme, Inc.', address: 'hi@acme.example' });
});

test('a setting with the MAILPROOF_ prefix wins, and is refused under that name', () => {
	const env = { ...LOCAL, DATABASE_URL: 'postgres://db.example/app' };

	expect(() => readConfig(env)).toThrow('give Mailproof its own in MAILPROOF_DATABASE_URL');
	expect(readConfig({ ...env, MAILPROOF_DATABASE_URL: 'file:a.db' }).databaseUrl).toBe('file:a.db');
	expect(() => readConfig({ ...LOCAL, MAILPROOF_SECRET_KEY: 'short' })).toThrow(
		/^MAILPROOF_SECRET_KEY /
	);
});
