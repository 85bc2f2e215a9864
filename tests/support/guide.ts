import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Applies each example of a guide to the file that the text before it names last. A diff edits the
 * file, and one with only added lines goes at its end. Shell commands are left to the test.
 */
export function followGuide(guide: string, folder: string): void {
	for (const [, text, language, code] of guide.matchAll(/(.*?)```(\w+)\n(.*?)```/gs)) {
		if (language === 'sh') continue;
		const name = text.match(/(?<=`)(src|static)\/[^`]+/g)?.at(-1);
		if (!name) throw new Error(`The guide names no file for this example:\n${code}`);
		const path = join(folder, name);
		mkdirSync(dirname(path), { recursive: true });
		if (language === 'diff') applyDiff(path, code);
		else writeFileSync(path, code);
	}
}

function applyDiff(path: string, diff: string): void {
	const without = (lines: RegExp): string => diff.replace(lines, '').replace(/^./gm, '');
	const [before, after] = [without(/^\+.*\n/gm), without(/^-.*\n/gm)];
	if (before === '') return appendFileSync(path, after);
	const text = readFileSync(path, 'utf8');
	if (!text.includes(before)) throw new Error(`${path} does not have these lines:\n${before}`);
	writeFileSync(
		path,
		text.replace(before, () => after)
	);
}
