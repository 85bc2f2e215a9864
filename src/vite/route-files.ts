// Reads a `routes` folder. The plugin and `mailproof init` both do.
import { existsSync, readdirSync } from 'node:fs';
import { withoutGroups } from '../lib/route-groups.ts';

export const GROUP = '(mailproof)';

const MAKES_A_ROUTE = /^\+(page|server)\b/;

/** Every file below the folder, with "/" between its folders on Windows too. */
export function listFiles(folder: string): string[] {
	if (!existsSync(folder)) return [];
	return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
		const isFile = entry.isFile() || (entry.isSymbolicLink() && entry.name.includes('.'));
		if (isFile) return [entry.name];
		return listFiles(`${folder}/${entry.name}`).map((name) => `${entry.name}/${name}`);
	});
}

/** The route of `blog/[slug]/+page.svelte` is `/blog/[slug]`. A layout or a component has none. */
export function routeIdOf(file: string): string | undefined {
	const folders = file.split('/');
	return MAKES_A_ROUTE.test(folders.pop() ?? '') ? `/${folders.join('/')}` : undefined;
}

export function listAppsRoutes(routes: string): string[] {
	const own = listFiles(routes).filter((file) => !file.startsWith(`${GROUP}/`));
	return [...new Set(own.flatMap((file) => routeIdOf(file) ?? []))].sort();
}

/** Whether two routes claim the same addresses. SvelteKit refuses to start if it has both. */
export function isSameRoute(one: string, other: string): boolean {
	return patternsOf(one).some((pattern) => patternsOf(other).includes(pattern));
}

/** `/(site)/[[lang]]/login` has two: `/login` and `/[]/login`. */
function patternsOf(routeId: string): string[] {
	const plain = withoutGroups(routeId).replace(/\[[ux]\+([\da-f]+)\]/g, (_, code) =>
		String.fromCodePoint(parseInt(code, 16))
	);
	let patterns = [''];
	for (const folder of plain.split('/').slice(1)) {
		const unnamed = folder.replace(/\[\[?\w+(=\w+)?\]\]?/g, '[$1]');
		const longer = patterns.map((pattern) => `${pattern}/${unnamed}`);
		patterns = /^\[\[.*\]\]$/.test(folder) ? [...patterns, ...longer] : longer;
	}
	return patterns;
}
