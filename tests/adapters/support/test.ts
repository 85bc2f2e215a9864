import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import type { BuiltApp, BuiltOptions } from '../../support/built/app.ts';
import { ROOT, type Env } from '../../support/process.ts';
import { test as base } from '../../support/built.ts';

export * from '../../support/built.ts';

export const SERVERS = ['node', 'bun', 'deno'] as const;
export const PLATFORMS = ['cloudflare', 'vercel', 'netlify'] as const;
/** Built after a swap of the adapter in svelte.config.js. `SERVERS` all run adapter-node's build. */
export const SWAPPED = ['bun-adapter', 'deno-adapter', 'sst', 'auto-on-vercel'] as const;

type Target = (typeof SERVERS | typeof PLATFORMS | typeof SWAPPED)[number] | 'base';

/** The options of `BuiltApp.prepare`, except that `env` may also be a function of the app. */
interface DeployOptions extends Pick<BuiltOptions, 'database' | 'smtp'> {
	env?: Env | ((app: BuiltApp) => Env);
	/** What browsers see, if there is a proxy or a platform in front. */
	origin?: string;
}

/** Starts a target's build. */
type Deploy = (target: Target, options?: DeployOptions) => Promise<BuiltApp>;

const HERE = join(ROOT, 'tests/adapters');

export function built(path: string): string {
	return join(inject('builds'), path);
}

export function commandFor(target: Target): string[] {
	switch (target) {
		case 'node':
			return [process.execPath, built('node/build')];
		case 'base':
			return [process.execPath, built('node/base-build')];
		case 'bun':
			return [...bun(), built('node/build/index.js')];
		case 'bun-adapter':
			return [...bun(), built('node/bun-build/index.js')];
		case 'deno':
			return [...deno(), built('node/build/index.js')];
		case 'deno-adapter': {
			// This server finds its static files from the current folder, and ignores PORT.
			const script = 'cd "$0" && DENO_SERVE_ADDRESS=tcp:127.0.0.1:$PORT exec "$@"';
			return ['sh', '-c', script, built('node'), ...deno(), '.deno-deploy/server.ts'];
		}
		default: {
			const shim = join(HERE, `shims/${target.replace('auto-on-', '')}.ts`);
			return [process.execPath, `--import=${import.meta.resolve('tsx')}`, shim, built(target)];
		}
	}
}

function bun(): string[] {
	const { platform, arch } = process;
	const binary = `@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}/bin/bun`;
	return [installed(binary), '--no-install'];
}

function deno(): string[] {
	const { platform, arch } = process;
	const binary = `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}/deno`;
	return [installed(binary), 'run', '--allow-all', '--cached-only'];
}

/** No install script has run, so the `bun` and `deno` commands are not linked to their binaries. */
function installed(binary: string): string {
	const path = join(HERE, 'node_modules', binary);
	if (!existsSync(path)) throw new Error(`npm has installed no ${binary} for this machine.`);
	return path;
}

const SETTINGS = {
	CRON_SECRET: 'only-for-these-tests',
	DENO_NO_UPDATE_CHECK: '1',
	DO_NOT_TRACK: '1'
};

export const test = base.extend<{ deploy: Deploy }>({
	deploy: async ({ prepareApp }, use) => {
		const apps: BuiltApp[] = [];
		await use(async (target, { env, origin, ...options } = {}) => {
			// SST's adapter takes every request for HTTPS.
			if (target === 'sst') origin ??= 'https://localhost';
			const command = commandFor(target);
			const app = await prepareApp({ command, env: origin ? { ORIGIN: origin } : {}, ...options });
			apps.push(app);
			Object.assign(app.env, SETTINGS, typeof env === 'function' ? env(app) : env);
			return app.start();
		});
		// Miniflare ends workerd on SIGTERM. After a SIGKILL, workerd would live on.
		const servers = apps.flatMap((app) => app.servers);
		await Promise.all(servers.map((server) => server.stop('SIGTERM')));
	}
});
