// @ts-check
// `npm run migration` writes the app's next migration in drizzle/.
// `npm run migration -- --mailproof --name NAME` writes Mailproof's own, in drizzle/mailproof/.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** @typedef {{ [key: string]: unknown }} Tree */

const APP = 'drizzle';
const MAILPROOF = 'drizzle/mailproof';
const args = process.argv.slice(2);

if (args.includes('--mailproof')) {
	const rest = args.filter((arg) => arg !== '--mailproof');
	generate([
		'--dialect=turso',
		'--schema=src/lib/server/db/schema.ts',
		`--out=${MAILPROOF}`,
		...rest
	]);
} else {
	generateForApp();
}

/**
 * drizzle-kit compares schema.ts with the app's last snapshot. That snapshot lacks the columns that
 * Mailproof has added since, so we put them in for this run. Otherwise they would be added twice.
 */
function generateForApp() {
	const ours = migrationsIn(MAILPROOF);
	const before = migrationsIn(APP);
	const seen = ours.findLast((name) =>
		before.some((own) => read(`${APP}/${own}.sql`).includes(mark(name)))
	);
	const newest = ours[ours.length - 1];

	const snapshots = readdirSync(`${APP}/meta`).filter((name) => name.endsWith('_snapshot.json'));
	const path = `${APP}/meta/${snapshots.sort().at(-1)}`;
	const original = read(path);
	const snapshot = JSON.parse(original);
	applyChanges(snapshot.tables, tablesAfter(seen ?? ours[0]), tablesAfter(newest));
	try {
		writeFileSync(path, JSON.stringify(snapshot));
		generate(args);
	} finally {
		writeFileSync(path, original);
	}

	for (const name of migrationsIn(APP).filter((name) => !before.includes(name))) {
		const file = `${APP}/${name}.sql`;
		writeFileSync(file, `${mark(newest)}\n${read(file)}`);
	}
}

/**
 * Makes in `target` the changes that lead from `from` to `to`, and leaves the rest of it alone.
 * @param {Tree} target
 * @param {Tree} from
 * @param {Tree} to
 */
function applyChanges(target, from, to) {
	for (const key of new Set([...Object.keys(from), ...Object.keys(to)])) {
		const [own, old, next] = [target[key], from[key], to[key]];
		if (isTree(own) && isTree(old) && isTree(next)) applyChanges(own, old, next);
		else if (JSON.stringify(old) !== JSON.stringify(next)) target[key] = next;
	}
}

/** @type {(value: unknown) => value is Tree} */
function isTree(value) {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * `db/migrations.ts` reads this line, to put the two histories in order.
 * @param {string} name
 */
function mark(name) {
	return `-- Runs after ${name}`;
}

/** @type {(name: string) => Tree} */
function tablesAfter(name) {
	return JSON.parse(read(`${MAILPROOF}/meta/${name.split('_')[0]}_snapshot.json`)).tables;
}

/** @param {string} folder */
function migrationsIn(folder) {
	const files = readdirSync(folder).filter((name) => name.endsWith('.sql'));
	return files.map((name) => name.slice(0, -'.sql'.length)).sort();
}

/** @param {string} path */
function read(path) {
	return readFileSync(path, 'utf8');
}

/** @param {string[]} options */
function generate(options) {
	const command = ['node_modules/drizzle-kit/bin.cjs', 'generate', ...options];
	process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;
}
