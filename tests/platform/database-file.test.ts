// We keep compiled statements and sync the file ourselves, so we test what SQLite would have done.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { ANN, BO, expect, test } from '../support/test.ts';

/** Returns the syncs that have begun. Each goes on only when the test calls it. */
function holdSyncs() {
	const held = [];
	const { fdatasync } = fs;
	const spy = vi.spyOn(fs, 'fdatasync').mockImplementation((file, done) => {
		const end = (error) => (error ? done(error) : fdatasync(file, done));
		held.push(Object.assign(end, { inode: fs.fstatSync(file).ino }));
	});
	syncBuiltinESMExports();
	onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()));
	return held;
}

const invite = (email) => ({
	sql: 'insert into mailproof_invitation values (?, 0, 0)',
	args: [email]
});

test('a write is answered only after a sync of the log that began after it', async ({ app }) => {
	const syncs = holdSyncs();
	const answered = [];
	const write = (name, call) => call.finally(() => answered.push(name)).catch(() => {});

	const first = write('first', app.connection.execute(invite(ANN)));
	await sleep(10);
	const later = [
		write('second', app.connection.batch([invite(BO)])),
		write('third', app.connection.migrate(['create table extra (id)'])),
		write('refused', app.connection.batch([invite(BO)]))
	];
	await sleep(10);
	expect(answered).toEqual([]);
	expect(await app.rows('select email from mailproof_invitation')).toHaveLength(2);

	syncs[0]();
	await first;
	await sleep(10);
	expect(answered).toEqual(['first']);
	syncs[1]();
	await Promise.all(later);

	const { ino } = fs.statSync(`${app.database.env.DATABASE_URL.replace('file:', '')}-wal`);
	expect(syncs.map(({ inode }) => inode)).toEqual([ino, ino]);
});

test.for(['pragma user_version = 2', 'PRAGMA user_version(2)'])(
	'`%s` is a write, and waits for its sync',
	async (pragma, { app }) => {
		const syncs = holdSyncs();
		const answered = vi.fn();

		const write = app.connection.execute(pragma).then(answered);
		expect(await app.rows('pragma user_version')).toEqual([{ user_version: 2 }]);
		await sleep(10);

		expect(answered).not.toHaveBeenCalled();
		syncs[0]();
		await write;
	}
);

test('requests that arrive together each read their own session', async ({ app }) => {
	const [ann, bo] = [await app.verifiedUser(ANN), await app.verifiedUser(BO)];

	const pages = await Promise.all([ann, bo, ann, bo].map((visitor) => visitor.verifiedAs()));

	expect(pages).toEqual([ANN, BO, ANN, BO]);
});

test('after a failed sync, writes are refused and pages still work', async ({ app }) => {
	const ann = await app.verifiedUser(ANN);
	const syncs = holdSyncs();

	const write = app.connection.execute(invite(BO));
	await sleep(10);
	syncs[0](new Error('EIO'));

	await expect(write).rejects.toThrow('EIO. Restart');
	const before = await app.dump();
	expect((await app.stranger().signUp(BO)).status).toBe(503);
	expect(await app.dump()).toEqual(before);
	expect(await ann.verifiedAs()).toBe(ANN);
});

test('a statement still works after it has failed, and after its table has changed', async ({
	app
}) => {
	await app.connection.batch([invite(ANN)]);
	await expect(app.connection.batch([invite(BO), invite(ANN)])).rejects.toThrow('UNIQUE');
	expect(await app.rows('select * from mailproof_invitation')).toHaveLength(1);

	await app.connection.batch([invite(BO)]);
	await app.connection.migrate(['alter table mailproof_invitation add note default 7']);

	expect(await app.rows('select * from mailproof_invitation')).toEqual(
		[ANN, BO].map((email) => ({ email, created_at: 0, expires_at: 0, note: 7 }))
	);
});

test('an app’s values are stored as @libsql/client stores them', async ({ app }) => {
	const select = (value) => app.connection.execute({ sql: 'select ? as value', args: [value] });
	const bytes = new Uint8Array([0, 255]);

	for (const [value, stored] of [
		[true, 1],
		[new Date(5000), 5000],
		[12n, 12],
		[null, null],
		[1.5, 1.5],
		[bytes.buffer, Buffer.from(bytes)],
		[Buffer.from(bytes), Buffer.from(bytes)]
	]) {
		const [row] = (await select(value)).rows;
		expect([row[0], row.value, row.length]).toEqual([stored, stored, 1]);
	}
	for (const value of [undefined, NaN, 2n ** 53n]) await expect(select(value)).rejects.toThrow();
});

test('an app that calls db.transaction is told what to use', async ({ app }) => {
	await expect(app.services.db.transaction(async () => {})).rejects.toThrow('Use `db.batch`');
});
