// A server's adapter reads ORIGIN and PORT as soon as it loads, so we must set them before that.
// Adapters first run the build's `instrumentation.server.js`, if there is one. SvelteKit makes that
// from a file in `src/`, but then refuses to build for most other adapters. So we add it ourselves.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import type { App } from './app.ts';
import { ourFile } from './imports.ts';

const PREPARE = ourFile('lib/server/platform/prepare');

export function beforeAdapter(getApp: () => App): Plugin {
	let appsOwn: string | undefined;

	return {
		name: 'mailproof-before-adapter',
		apply: 'build',
		applyToEnvironment: ({ name }) => name === 'ssr' && getApp().platform.runtime === 'server',
		buildStart() {
			const start = normalizePath(join(getApp().source, 'instrumentation.server'));
			appsOwn = [`${start}.ts`, `${start}.js`].find(existsSync);
			if (appsOwn) return;
			this.emitFile({ type: 'chunk', id: PREPARE, fileName: 'instrumentation.server.js' });
		},
		transform: {
			filter: { id: /instrumentation\.server\.[jt]s$/ },
			// At the end, because the app's tracing must come before every other import.
			handler: (code, id) =>
				id === appsOwn ? { code: `${code}\nimport ${JSON.stringify(PREPARE)};`, map: null } : null
		}
	};
}
