import { withServices } from '../database';
import { columns, printEach, type Format } from '../output';
import { bringIn, type ImportOptions, type Summary } from './bring-in';
import { CAUSES, PASSWORD_PROBLEMS } from './causes';
import { Worksheet, type Problem } from './worksheet';

const EXPLANATIONS = { ...CAUSES, ...PASSWORD_PROBLEMS };

export async function runImport(name: string, options: ImportOptions & Format): Promise<void> {
	const sheet = new Worksheet();
	try {
		const summary = await withServices((services) =>
			bringIn(services, sheet, name, options, showProgress)
		).finally(() => showProgress(''));
		await printEach((options.json ? asJson : asText)(summary, sheet));
	} finally {
		sheet.close();
	}
}

/** Each text replaces the one before. A log or a pipe gets none. */
function showProgress(text: string): void {
	if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** The counts come last, where a long list leaves them in view. */
function* asText(summary: Summary, sheet: Worksheet): Generator<string> {
	for (const problem of sheet.problems()) {
		const { row, id, email, imported, message } = describe(problem);
		const who = [email, id && `id ${id}`].filter(Boolean).join(', ');
		yield `Row ${row}${who && ` (${who})`}: ${imported ? 'no password' : 'skipped'}. ${message}`;
	}
	const causes = Object.entries(sheet.countProblems());
	const countsOf = (group: object) =>
		causes
			.filter(([cause]) => cause in group)
			.map(([cause, count]): [string, number] => [`  ${cause}`, count]);
	if (causes.length > 0) yield '';
	yield* columns([
		['Rows', summary.rows],
		[summary.dryRun ? 'To import' : 'Imported', summary.imported],
		['  unverified', summary.unverified],
		['  without a password', summary.withoutPassword],
		['Already there', summary.alreadyThere],
		['Skipped', summary.skipped],
		...countsOf(CAUSES)
	]);
	if (summary.ignoredColumns.length > 0) {
		yield `Columns that were not read: ${summary.ignoredColumns.join(', ')}`;
	}
	if (summary.withoutPassword > 0) yield 'A user without a password must ask for a reset.';
	if (summary.dryRun) yield 'This was a dry run. Nothing was written.';
}

/** One object, written line by line, because its list may not fit in memory. */
function* asJson(summary: Summary, sheet: Worksheet): Generator<string> {
	yield '{';
	for (const [key, value] of Object.entries({ ...summary, causes: sheet.countProblems() })) {
		yield `  "${key}": ${JSON.stringify(value)},`;
	}
	yield '  "problems": [';
	let previous: string | undefined;
	for (const problem of sheet.problems()) {
		if (previous) yield `${previous},`;
		previous = `    ${JSON.stringify(describe(problem))}`;
	}
	if (previous) yield previous;
	yield* ['  ]', '}'];
}

function describe({ detail, ...problem }: Problem) {
	const message = [EXPLANATIONS[problem.cause], detail].filter(Boolean).join(' ');
	return { ...problem, imported: problem.cause in PASSWORD_PROBLEMS, message };
}
