// `mailproof/vite`. This repository uses it too, in vite.config.ts.
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { readApp, type App } from './app.ts';
import { beforeAdapter } from './before-adapter.ts';
import { imports } from './imports.ts';
import { localSettings } from './local-settings.ts';
import { writeRoutes } from './routes.ts';

export function mailproof(): Plugin[] {
	let app: App;

	const setUp: Plugin = {
		name: 'mailproof',
		enforce: 'pre',
		config: {
			// SvelteKit looks for the routes in its own early hook.
			order: 'pre',
			async handler(config, { command }) {
				app = await readApp(config, command);
				if (app.isEmbedded) writeRoutes(app.routes);
				return {
					// `lib/site.ts` reads these.
					define: {
						'import.meta.env.MAILPROOF_BASE': JSON.stringify(app.base),
						'import.meta.env.MAILPROOF_EMBEDDED': JSON.stringify(app.isEmbedded),
						'import.meta.env.MAILPROOF_KNOWS_ADDRESS': JSON.stringify(
							Boolean(app.platform.knowsAddress)
						)
					},
					// The package holds source, which only the app's own build can compile.
					ssr: { noExternal: ['mailproof'] },
					// Vite prepares our dependencies for the browser too, and would stop at bcrypt's native code.
					optimizeDeps: { exclude: ['mailproof', '@node-rs/bcrypt'] },
					// Each write to a database would reload the page.
					server: { watch: { ignored: ['**/*.db', '**/*-{wal,shm,journal}'] } }
				};
			}
		},
		configureServer({ watcher }) {
			// The developer may be adding a page in place of one of ours, or removing it again.
			watcher.on('all', (change, path) => {
				const isRoute = change !== 'change' && resolve(path).startsWith(app.routes);
				if (app.isEmbedded && isRoute) writeRoutes(app.routes);
			});
		}
	};

	const getApp = (): App => app;
	return [setUp, localSettings(getApp), imports(getApp), beforeAdapter(getApp)];
}
