import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hashSync } from '@node-rs/argon2';
import { createClient } from '@libsql/client';
import type { Lab } from '../harness/lab.ts';
import { BENCH } from '../harness/prepare.ts';
import { format, printTable, reportAtMost, type Row } from '../harness/report.ts';
import { PASSWORD } from '../harness/visitor.ts';

const COMMAND = join(BENCH, '..', 'dist', 'mailproof.js');
// It takes samples, because Linux starts a child's `maxRSS` at the size of its parent.
const SAVE_PEAK = `data:text/javascript,import { writeFileSync } from 'node:fs';
	let peak = 0;
	const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));
	setInterval(sample, 50).unref();
	process.on('exit', () => writeFileSync('peak', String(sample())));`;
const CHUNK_ROWS = 10_000;
const HASH = hashSync(PASSWORD);

type OldUser = [id: string, email: string, hash: string];

const SOURCES: Record<string, (path: string, count: number) => Promise<void>> = {
	async csv(path, count) {
		appendFileSync(path, 'id,email,password_hash,email_verified\n');
		for (const users of oldUsers(count)) {
			appendFileSync(path, users.map((user) => `"${user.join('","')}",true\n`).join(''));
		}
	},
	// The passwords are in a second table with no index, which would make a plain join quadratic.
	async 'better-auth'(path, count) {
		const client = createClient({ url: pathToFileURL(path).href });
		await client.executeMultiple(`
			create table user (id, email, emailVerified);
			create table account (userId, providerId, password);`);
		for (const users of oldUsers(count)) {
			const args = [JSON.stringify(users)];
			await client.batch([
				{ sql: 'insert into user select value ->> 0, value ->> 1, 1 from json_each(?)', args },
				{
					sql: "insert into account select value ->> 0, 'credential', value ->> 2 from json_each(?)",
					args
				}
			]);
		}
		client.close();
	}
};

export async function measure(lab: Lab): Promise<void> {
	const sizes = lab.quick ? [10_000, 100_000] : [100_000, 1_000_000];
	const table: Row[] = [];
	const ratios: [name: string, time: number, memory: number][] = [];
	for (const [from, write] of Object.entries(SOURCES)) {
		const runs = [];
		for (const size of sizes) {
			const folder = lab.makeDirectory();
			await write(join(folder, 'source'), size);
			const { seconds, peakMiB } = runImport(folder, from, size);
			table.push([`${from}, ${format(size)} rows`, seconds, peakMiB]);
			runs.push({ perRow: seconds / size, peakMiB });
		}
		const [few, many] = runs;
		ratios.push([from, many.perRow / few.perRow, many.peakMiB / few.peakMiB]);
	}

	printTable(
		'Into a database file. Ids and addresses are in random order, and a tenth of the rows are duplicates.',
		['', 'seconds', 'peak MiB'],
		table
	);
	for (const [from, time, memory] of ratios) {
		reportAtMost(`${from}: the ratio of the time for each row`, time, 1.5);
		reportAtMost(`${from}: the ratio of peak memory`, memory, 1.5);
	}
}

function runImport(folder: string, from: string, size: number) {
	const report = join(folder, 'report');
	execFileSync(process.execPath, [COMMAND, 'migrate'], { cwd: folder, env: {} });
	const output = openSync(report, 'w');
	const args = ['--import', SAVE_PEAK, COMMAND, 'import', 'source', '--from', from, '--json'];
	const start = performance.now();
	execFileSync(process.execPath, args, { cwd: folder, env: {}, stdio: ['ignore', output, 'pipe'] });
	const seconds = (performance.now() - start) / 1000;
	closeSync(output);
	const { imported } = JSON.parse(readFileSync(report, 'utf8'));
	if (imported !== size * 0.9) throw new Error(`${imported} of ${size} rows were imported`);
	return { seconds, peakMiB: Number(readFileSync(join(folder, 'peak'), 'utf8')) / 2 ** 20 };
}

/** Every twentieth user has the address of the one before, so both are skipped and listed. */
function* oldUsers(count: number): Generator<OldUser[]> {
	const random = (seed: string) => createHash('md5').update(seed).digest('hex');
	for (let first = 0; first < count; first += CHUNK_ROWS) {
		yield Array.from({ length: CHUNK_ROWS }, (_, offset) => {
			const number = first + offset;
			const name = random(`address ${number % 20 === 1 ? number - 1 : number}`).slice(0, 16);
			return [random(`id ${number}`), `${name}@example.com`, HASH];
		});
	}
}
