import { scryptSync } from 'node:crypto';
import { readTime } from '../../src/cli/import/values.ts';
import { ANN, BO, CY, expect, PASSWORD, test } from '../support/test.ts';
import { csvWith, databaseWith, fileWith, HASH, importInto } from './import.ts';

const USERS = 'select id, email, email_verified, created_at from user order by id';
const MAY_31 = Date.UTC(2024, 4, 31, 9, 30) / 1000;

const TABLE = [
	['id', 'email', 'email_verified', 'password_hash', 'created_at'],
	['007', ANN, 'true', `"${HASH}"`, '2024-05-31T09:30:00Z']
];
const write = (delimiter = ',', end = '\n') =>
	TABLE.map((row) => row.join(delimiter) + end).join('');

test.for(
	Object.entries({
		plain: write(),
		'a BOM and CRLF': `\ufeff${write(',', '\r\n')}`,
		'old Mac line ends': write(',', '\r'),
		'UTF-16 and tabs': Buffer.from(`\ufeff${write('\t')}`, 'utf16le'),
		'big-endian UTF-16': Buffer.from(`\ufeff${write()}`, 'utf16le').swap16(),
		'semicolons and a hint': `sep=;\n${write(';')}`,
		'a title and empty rows': `Our users\n\n${write(',', '\n,,,,\n\n')}`,
		spaces: write(' , '),
		'an empty last column': write(',', ',\n'),
		'headings in words': write().replace('email,email_verified', 'E-Mail,Email Verified'),
		TRUE: write().replace('true', 'TRUE')
	})
)('a file with %s gives the same user', async ([, contents], { app }) => {
	expect((await importInto(app, fileWith(contents))).problems).toEqual([]);

	expect(await app.rows(USERS)).toEqual([
		{ id: '007', email: ANN, email_verified: 1, created_at: MAY_31 }
	]);
});

test('Supabase’s export', async ({ app }) => {
	const time = '2024-05-31 09:30:00.123456+00';
	const source = csvWith(
		'instance_id,id,email,encrypted_password,email_confirmed_at,created_at,banned_until,deleted_at,is_anonymous',
		`0,a,${ANN},"${HASH}",${time},${time},${time},null,f`,
		`0,b,${BO},"${HASH}",null,${time},null,null,false`,
		`0,c,${CY},"${HASH}",${time},${time},2124-01-01 00:00:00+00,,f`,
		`0,d,d@example.com,"${HASH}",${time},${time},infinity,,f`,
		`0,e,c29tZSBoYXNo,,${time},${time},,${time},f`,
		`0,f,,,,${time},,,t`
	);

	const report = await importInto(app, source, { unverified: 'keep' });

	expect(report.causes).toEqual({ 4: 'banned', 5: 'banned', 6: 'deleted', 7: 'anonymous' });
	expect(report.ignoredColumns).toEqual(['instance_id']);
	expect(await app.rows(USERS)).toEqual([
		{ id: 'a', email: ANN, email_verified: 1, created_at: MAY_31 },
		{ id: 'b', email: BO, email_verified: 0, created_at: MAY_31 }
	]);
});

test('Django’s export, where nobody is verified', async ({ app }) => {
	const source = csvWith(
		'id,password,username,email,is_active,date_joined',
		`1,!Zk3vQ,ann,${ANN},True,2024-05-31 09:30:00.5`,
		`2,!Zk3vQ,bo,${BO},0,2024-05-31 09:30:00.5`
	);

	await expect(importInto(app, source)).rejects.toThrow(/no column "email_verified"/);
	const { causes } = await importInto(app, source, { unverified: 'keep' });

	expect(causes).toEqual({ 2: 'no-hash', 3: 'inactive' });
	expect(await app.rows(USERS)).toEqual([
		{ id: '1', email: ANN, email_verified: 0, created_at: MAY_31 }
	]);
});

test('times are read as databases write them, and never guessed', () => {
	const same = ['2024-05-31 11:30:00+02', '2024-05-31T04:00-05:30', '2024/05/31 9:30'];
	for (const text of [...same, `${MAY_31}`, `${MAY_31}000`, `${MAY_31}.25`]) {
		expect(readTime(text), text).toBe(MAY_31);
	}
	for (const text of ['01/02/2024', '45443.4', '1.71715E+12', '20240531', '2024-13-01']) {
		expect(readTime(text), text).toBeUndefined();
	}
});

test('a value that can’t be read skips its row, and is named', async ({ app }) => {
	const source = csvWith(
		'email,email_verified,created_at,is_active',
		`${ANN},1,01/02/2024,1`,
		`${BO},1,,maybe`
	);

	expect((await importInto(app, source)).problems).toMatchObject([
		{ row: 2, cause: 'bad-value', detail: expect.stringContaining('created_at is "01/02/2024"') },
		{ row: 3, cause: 'bad-value', detail: expect.stringContaining('is_active is "maybe"') }
	]);
});

test('a file that can’t be read is refused whole, with the cause', async ({ app }) => {
	const cases: [string, RegExp][] = [
		[fileWith(''), /no column called "email"/],
		[csvWith(ANN), /no column called "email"/],
		[csvWith('email,Email'), /two columns/],
		[csvWith('email,verified,password', `${BO},1,`, `${ANN},1,"${HASH}`), /quotation mark.* 3\./],
		[fileWith('PK\x03\x04'), /Save it as CSV/],
		[databaseWith('create table user (id)'), /Use --from lucia/],
		['nowhere.csv', /There is no file/]
	];
	for (const [source, reason] of cases) {
		await expect(importInto(app, source)).rejects.toThrow(reason);
	}
	expect(await app.rows(USERS)).toEqual([]);
});

test('one of Lucia’s oldest hashes works when it is marked with s1:', async ({ app }) => {
	const salt = 'abcdefgh12345678';
	const hash = scryptSync(PASSWORD, salt, 64, { N: 16384, r: 8, p: 1 }).toString('hex');

	await importInto(app, csvWith('email,verified,password', `${ANN},true,s1:${salt}:${hash}`));

	expect(await (await app.signIn(ANN)).verifiedAs()).toBe(ANN);
});
