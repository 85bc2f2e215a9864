// Builds every target once, in a copy of the project, and keeps only what each would deploy.
import {
	cpSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	renameSync,
	rmSync,
	symlinkSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { zipFunctions } from '@netlify/zip-it-and-ship-it';
import { build } from 'esbuild';
import type { TestProject } from 'vitest/node';
import { launch, ROOT } from '../../support/process.ts';
import { BASE, LOCAL_SECRET, TRUSTED_ORIGIN } from './planted.ts';

declare module 'vitest' {
	interface ProvidedContext {
		/** The folder that holds each target's build. */
		builds: string;
	}
}

const NOT_COPIED =
	/^(\.(git|env|svelte-kit|deno-deploy|vercel|netlify)|build|dist|package|data|tests|bench)$/;

const OUR_ADAPTER = './deploy/adapter.js';

const QUIET_WRANGLER = {
	WRANGLER_SEND_METRICS: 'false',
	WRANGLER_SEND_ERROR_REPORTS: 'false',
	// To print its banner, Wrangler asks the registry for a newer version.
	WRANGLER_HIDE_BANNER: 'true',
	CLOUDFLARE_CF_FETCH_ENABLED: 'false'
};

export async function buildTargets({ provide }: TestProject): Promise<() => void> {
	const builds = mkdtempSync(join(tmpdir(), 'mailproof-builds-'));
	const remove = () => rmSync(builds, { recursive: true, force: true });
	try {
		await buildAll(builds);
	} catch (error) {
		remove();
		throw error;
	}
	provide('builds', builds);
	return remove;
}

async function buildAll(builds: string): Promise<void> {
	const project = join(builds, 'project');
	copyProject(project);
	const keep = (from: string, to: string) => renameSync(join(project, from), join(builds, to));
	const run = async (command: string, env?: Record<string, string>) => {
		const home = { HOME: builds, npm_config_update_notifier: 'false' };
		const options = { cwd: project, env: { ...home, ...QUIET_WRANGLER, ...env } };
		const running = launch(command.split(' '), options);
		if ((await running.exited) !== 0) throw new Error(`${command} failed:\n${running.output}`);
	};
	// These need the project's node_modules, so they stay inside it.
	const putAside = (from: string, to: string) => keep(from, `project/${to}`);

	// Node goes first, so that its tests would fail if a platform's build wrote over it.
	await run('npm run build');

	await run('npm run build', { ADAPTER: 'cloudflare' });
	await run('npm run wrangler -- deploy --dry-run --outdir ../../../cloudflare');
	keep('.svelte-kit/cloudflare/assets', 'cloudflare/assets');

	await run('npm run build', { VERCEL: '1' });
	keep('.vercel/output', 'vercel');

	await run('npm run build', { NETLIFY: 'true' });
	await packForNetlify(project, join(builds, 'netlify'));
	keep('.svelte-kit/netlify', 'netlify/static');
	putAside('build', 'node-build');

	writeConfig(project, OUR_ADAPTER, `paths: { base: '${BASE}' },`);
	await run('npm run build');
	putAside('build', 'base-build');
	putAside('dist', 'base-dist');

	swapAdapter(project, 'svelte-adapter-bun');
	await run('npm run build');
	putAside('build', 'bun-build');

	swapAdapter(project, '@deno/svelte-adapter', `csrf: { trustedOrigins: ['${TRUSTED_ORIGIN}'] },`);
	await run('npm run build');

	swapAdapter(project, 'svelte-kit-sst');
	await run('npm run build');
	await bundleForLambda(project, join(builds, 'sst'));
	keep('.svelte-kit/svelte-kit-sst/client', 'sst/static');

	swapAdapter(project, 'svelte-adapter-azure-swa');
	await run('npm run build');
	keep('build', 'azure');

	swapAdapter(project, '@sveltejs/adapter-auto');
	// Otherwise adapter-auto would download it.
	install(project, '@sveltejs/adapter-vercel', 'deploy');
	await run('npm run build', { VERCEL: '1' });
	keep('.vercel/output', 'auto-on-vercel');
	// This one goes last, because `vite preview` serves the project's latest build.
	await run('npm run build');

	putAside('node-build', 'build');
	for (const name of ['.env', 'data']) rmSync(join(project, name), { recursive: true });
	// Move the project, so that a function that lacks a module can't load it from there.
	renameSync(project, join(builds, 'node'));
}

/** Does what SvelteKit's docs say: installs the adapter, and imports it in svelte.config.js. */
function swapAdapter(project: string, name: string, kitOptions = ''): void {
	install(project, name, 'tests/adapters');
	writeConfig(project, name, kitOptions);
}

/** Takes the package from one of our folders, where a lock file has fixed its version. */
function install(project: string, name: string, folder: string): void {
	const link = join(project, 'node_modules', name);
	mkdirSync(dirname(link), { recursive: true });
	symlinkSync(join(ROOT, folder, 'node_modules', name), link);
}

function writeConfig(project: string, adapter: string, kitOptions: string): void {
	const config = readFileSync(join(ROOT, 'svelte.config.js'), 'utf8')
		.replace(`from '${OUR_ADAPTER}'`, `from '${adapter}'`)
		.replace('kit: {', `kit: { ${kitOptions}`);
	writeFileSync(join(project, 'svelte.config.js'), config);
}

function copyProject(project: string): void {
	cpSync(ROOT, project, {
		recursive: true,
		preserveTimestamps: true,
		verbatimSymlinks: true,
		filter: (path) => !NOT_COPIED.test(relative(ROOT, path))
	});
	mkdirSync(join(project, 'data'));
	writeFileSync(join(project, 'data/secret-key'), LOCAL_SECRET);
	writeFileSync(join(project, '.env'), `SECRET_KEY=${LOCAL_SECRET}\n`);
}

/** The adapter leaves the packing of functions to Netlify. This is the packer that Netlify runs. */
async function packForNetlify(project: string, destination: string): Promise<void> {
	const folders = ['.netlify/functions-internal', 'deploy/netlify'];
	await zipFunctions(
		folders.map((folder) => join(project, folder)),
		join(destination, 'functions'),
		{
			archiveFormat: 'none',
			basePath: project,
			repositoryRoot: project,
			manifest: join(destination, 'manifest.json')
		}
	);
}

/** The adapter leaves the bundling to SST, which makes one minified module with esbuild. */
async function bundleForLambda(project: string, destination: string): Promise<void> {
	await build({
		entryPoints: [join(project, '.svelte-kit/svelte-kit-sst/server/lambda-handler/index.js')],
		outfile: join(destination, 'bundle.mjs'),
		bundle: true,
		minify: true,
		keepNames: true,
		platform: 'node',
		format: 'esm',
		mainFields: ['module', 'main'],
		banner: {
			js: "import { createRequire as makeRequire } from 'module'; const require = makeRequire(import.meta.url);"
		}
	});
}
