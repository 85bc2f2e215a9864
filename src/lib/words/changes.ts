// How an app changes some words, and keeps the rest.
import type { Words } from './english';

type Changes<Group> = Group extends string | unknown[] | ((...values: never[]) => unknown)
	? Group
	: { [Name in keyof Group]?: Changes<Group[Name]> };

export type WordChanges = Changes<Words>;

export function changeWords(words: Words, changes: WordChanges = {}): Words {
	return merge(words, changes, 'words') as Words;
}

function merge(original: unknown, change: unknown, path: string): unknown {
	if (change === undefined) return original;
	// An app in JavaScript has no type checker to tell it about these two mistakes.
	if (original === undefined) throw new Error(`There is no message called ${path}.`);
	const kind = kindOf(original);
	if (kindOf(change) !== kind) throw new Error(`${path} must be ${kind}, like the original.`);
	if (kind !== 'a group') return change;

	const group = { ...(original as Record<string, unknown>) };
	for (const [name, inner] of Object.entries(change as object)) {
		group[name] = merge(group[name], inner, `${path}.${name}`);
	}
	return group;
}

function kindOf(message: unknown): string {
	if (Array.isArray(message)) return 'a list of parts';
	return typeof message === 'object' ? 'a group' : `a ${typeof message}`;
}
