// Two histories: Mailproof's own in drizzle/mailproof/, and the app's in drizzle/.
import { splitStatements } from './statements';

export interface Migration {
	/** The file's name with no folder or ending, which is what the database records. */
	name: string;
	path: string;
	statements: string[];
}

/** `npm run migration` starts each of the app's files with this line. */
const RUNS_AFTER = /^-- Runs after (\S+)/m;

export const migrations = inOrder(
	import.meta.glob<string>('../../../../drizzle/{,mailproof/}*.sql', {
		query: '?raw',
		import: 'default',
		eager: true
	})
);

/**
 * Each of the app's migrations runs on the tables that it was written for. One that rebuilds a
 * table copies only the columns that it knows, so it must come before those that we added later.
 */
export function inOrder(files: Record<string, string>): Migration[] {
	const all = Object.keys(files)
		.sort()
		.map((path) => ({
			name: path.replace(/^.*\/|\.sql$/g, ''),
			path: path.replace(/^(\.\.\/)+/, ''),
			statements: splitStatements(files[path]),
			runsAfter: RUNS_AFTER.exec(files[path])?.[1]
		}))
		// An empty file is still being written. Once recorded, it would never run.
		.filter(({ statements }) => statements.length > 0);

	const ours = all.filter(({ path }) => path.startsWith('drizzle/mailproof/'));
	const apps = all.filter((migration) => !ours.includes(migration));
	const ordered = ours.splice(0, 1);
	for (const migration of apps) {
		const needed = 1 + ours.findIndex(({ name }) => name === migration.runsAfter);
		ordered.push(...ours.splice(0, needed), migration);
	}
	return [...ordered, ...ours];
}
