// Gives `vite dev` and `vite preview` the same settings and defaults as the built server.
import type { AddressInfo } from 'node:net';
import { loadEnv, type Plugin, type ResolvedConfig } from 'vite';
import { loadEnvironment } from '../lib/server/platform/environment.ts';
import type { App } from './app.ts';

const kept = globalThis as { loadedByMailproof?: string[] };

export function localSettings(getApp: () => App): Plugin {
	return {
		name: 'mailproof-local-settings',
		apply: 'serve',
		enforce: 'pre',
		config: {
			// SvelteKit copies the environment in its own early hook.
			order: 'pre',
			handler(config, { isPreview }) {
				// Vite restarts in this process when `.env` changes, so first forget the old values.
				for (const name of kept.loadedByMailproof ?? []) Reflect.deleteProperty(process.env, name);
				// The preview starts the app before it listens, so it must not move to another port.
				if (getApp().isEmbedded) return isPreview ? { preview: { strictPort: true } } : undefined;

				const kind = isPreview ? 'preview' : 'server';
				const { host, port } = config[kind] ?? {};
				const { HOST, PORT } = remembering(() => {
					if (port) process.env.PORT = String(port);
					loadEnvironment();
				});
				return { [kind]: { host: host ?? HOST, port: Number(PORT), strictPort: true } };
			}
		},
		configureServer({ config, httpServer }) {
			if (!getApp().isEmbedded) return;
			// Vite takes another port if its own is in use.
			httpServer?.once('listening', () => {
				const { port } = httpServer.address() as AddressInfo;
				loadForApp(config, config.server.https, port);
			});
		},
		configurePreviewServer({ config }) {
			if (getApp().isEmbedded) loadForApp(config, config.preview.https, config.preview.port);
		}
	};
}

/** Vite reads the files, since an app may use `.env.local`, or one variable inside another. */
function loadForApp({ mode, envDir }: ResolvedConfig, https: unknown, port: number): void {
	const defaultOrigin = `${https ? 'https' : 'http'}://localhost:${port}`;
	const file = loadEnv(mode, envDir, '');
	remembering(() => loadEnvironment({ isEmbedded: true, file, defaultOrigin }));
}

function remembering(load: () => void): NodeJS.ProcessEnv {
	const inShell = Object.keys(process.env);
	load();
	kept.loadedByMailproof = Object.keys(process.env).filter((name) => !inShell.includes(name));
	return process.env;
}
