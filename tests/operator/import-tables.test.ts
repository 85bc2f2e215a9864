// The shapes of database that apps have. import.slow.test.ts has real apps make theirs.
import { existsSync, readFileSync } from 'node:fs';
import { LegacyScrypt } from 'lucia';
import { ANN, BO, CY, expect, OTHER_PASSWORD, PASSWORD, test } from '../support/test.ts';
import { argon2, csvWith, databaseWith, HASH, importInto, newPath } from './import.ts';

const LUCIA_V2 = `
	create table user (id text primary key);
	create table user_key (id text primary key, user_id text, hashed_password text);`;

test('Lucia, with the hash in `user` and a number for an id', async ({ app }) => {
	const source = databaseWith(`
		create table user (id integer primary key, email, hashed_password, email_verified);
		insert into user values (9007199254740993, '${ANN}', cast('${HASH}' as blob), 1);
		insert into user values (2, cast(x'ff40ff' as text), null, 1);`);
	const bytes = readFileSync(source);

	expect((await importInto(app, source, { from: 'lucia' })).causes).toEqual({ 1: 'bad-address' });

	expect(await app.userOf(await app.signIn(ANN))).toMatchObject({ id: '9007199254740993' });
	expect(readFileSync(source)).toEqual(bytes);
});

test.for(['', 'without rowid'])(
	'Lucia, with a table of passwords and many pages of users %s',
	async (kind, { app }) => {
		const source = databaseWith(`
			create table user (id text primary key, email, email_verified) ${kind};
			create table password (user_id, hashed_password);
			with recursive n (i) as (select 1 union all select i + 1 from n where i < 1100)
				insert into user select 'u' || i, i || '@example.com', 1 from n;
			insert into password select id, '${HASH}' from user;`);

		const report = await importInto(app, source, { from: 'lucia' });

		expect(report).toMatchObject({ rows: 1100, imported: 1100, withoutPassword: 0 });
	}
);

test('Lucia’s users with a second factor come in only when asked for', async ({ app }) => {
	const source = databaseWith(`
		create table user (id, email, password_hash, email_verified, totp_key blob);
		create table passkey_credential (id, user_id);
		insert into user values
			(1, '${ANN}', '${HASH}', 1, x'00ff'), (2, '${BO}', '${HASH}', 1, null), (3, '${CY}', '${HASH}', 1, null);
		insert into passkey_credential values (1, 2);`);

	const first = await importInto(app, source, { from: 'lucia' });
	const second = await importInto(app, source, { from: 'lucia', dropSecondFactor: true });

	expect(first.causes).toEqual({ 1: 'second-factor', 2: 'second-factor' });
	expect(second).toMatchObject({ imported: 2, alreadyThere: 1 });
});

test('Lucia 2, where the address and the password are in a key', async ({ app }) => {
	const source = databaseWith(`${LUCIA_V2}
		alter table user add email_verified;
		insert into user values ('a', 1), ('b', 1);
		insert into user_key values
			('email:${ANN}', 'a', '${await new LegacyScrypt().hash(PASSWORD)}'),
			('username:ann', 'a', '${argon2(OTHER_PASSWORD)}'),
			('github:17', 'a', null),
			('username:bo', 'b', '${HASH}');`);

	expect((await importInto(app, source, { from: 'lucia-v2' })).causes).toEqual({
		2: 'bad-address'
	});

	expect(await app.userOf(await app.signIn(ANN))).toMatchObject({ id: 'a' });
});

test('Better Auth in camelCase, with its admin, anonymous and twoFactor plugins', async ({
	app
}) => {
	const source = databaseWith(`
		create table user (
			id, email, emailVerified default 1, createdAt date default '2024-05-31T09:30:00.000Z',
			banned, banExpires, isAnonymous, twoFactorEnabled
		);
		create table account (id, userId, providerId, password);
		insert into user (id, email, banned, banExpires, isAnonymous, twoFactorEnabled) values
			('a', '${ANN}', 1, '2025-01-01T00:00:00.000Z', 0, 0),
			('b', '${BO}', 1, null, 0, 0),
			('c', '${CY}', 1, 4102444800000, 0, 0),
			('d', 'temp-1@example.com', 0, null, 1, 0),
			('e', 'e@example.com', 0, null, 0, 1),
			('f', 'f@example.com', null, null, null, null);
		insert into account values
			(1, 'a', 'credential', '${HASH}'), (2, 'a', 'github', null), (3, 'f', 'other', '${HASH}');`);

	const { causes } = await importInto(app, source, { from: 'better-auth' });

	expect(causes).toEqual({
		2: 'banned',
		3: 'banned',
		4: 'anonymous',
		5: 'second-factor',
		6: 'no-hash'
	});
	expect(await app.userOf(await app.signIn(ANN))).toMatchObject({ id: 'a' });
});

test('the wrong source is refused, and a missing one is not created', async ({ app }) => {
	const missing = newPath();
	const plain = databaseWith(
		`create table user (id, email); insert into user values (1, '${ANN}')`
	);
	const cases = [
		[missing, 'lucia', /There is no file/],
		[csvWith('email', ANN), 'lucia', /use --from csv/],
		[databaseWith('create table note (id)'), 'lucia', /no table "user"/],
		[databaseWith(LUCIA_V2), 'lucia', /no column "email"/],
		[plain, 'lucia', /no column or table of password hashes/],
		[plain, 'better-auth', /no table "account"/],
		[`${app.database.env.DATABASE_URL}`, 'lucia', /Mailproof’s own database/],
		['postgres://ann:secret@localhost/app', 'lucia', /^Of URLs, only/]
	] as const;

	for (const [source, from, reason] of cases) {
		await expect(importInto(app, source, { from, unverified: 'keep' })).rejects.toThrow(reason);
	}
	expect(existsSync(missing)).toBe(false);
	expect(await app.rows('select id from user')).toEqual([]);
});
