// Reads a `routes` folder. The plugin and `mailproof init` both do.
import { existsSync, readdirSync } from 'node:fs';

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
