// What the plugin needs to know about the app that Vite is serving or building.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, PluginOption, UserConfig } from 'vite';
import { platformFor, SERVER, type Platform } from './platforms.ts';

/** This repository's `src/`, or the installed package's compiled copy of it. */
export const OUR_SOURCE = realpathSync(fileURLToPath(new URL('..', import.meta.url)));

export interface App {
	/** The app's `src/` and `src/routes/`, wherever it keeps them. */
	source: string;
	routes: string;
	base: string;
	isEmbedded: boolean;
	platform: Platform;
}

interface KitOptions {
	adapter?: { name: string };
	files: { src: string; routes: string };
	paths: { base: string };
}

export async function readApp(config: UserConfig, command: 'serve' | 'build'): Promise<App> {
	const plugins = await flatten(config.plugins);
	const options = plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')?.api?.options;
	if (!options) throw new Error('mailproof() needs sveltekit() beside it, in `plugins`.');
	// SvelteKit 3 no longer keeps its options under `kit`.
	const { adapter, files, paths }: KitOptions = options.kit ?? options;

	const root = resolve(config.root ?? '.');
	const source = resolve(root, files.src);
	return {
		source,
		routes: resolve(root, files.routes),
		base: paths.base,
		isEmbedded: !existsSync(source) || realpathSync(source) !== OUR_SOURCE,
		platform: command === 'build' ? await platformFor(adapter?.name, root) : SERVER
	};
}

async function flatten(option: PluginOption): Promise<Plugin[]> {
	const value = await option;
	if (!Array.isArray(value)) return value ? [value as Plugin] : [];
	return (await Promise.all(value.map(flatten))).flat();
}
