// Installs and builds whatever is missing or out of date, so that each npm script works on a fresh
// clone. The arguments name the steps. Node runs this before anything is installed, so it is
// JavaScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { readTarget } from '../deploy/target.js';

/** Everything that `npm run build` reads. Of deploy/, it can import only the JavaScript files. */
const SOURCES = [
	'src',
	'static',
	'drizzle',
	...fs
		.readdirSync('deploy')
		.filter((name) => name.endsWith('.js'))
		.map((name) => join('deploy', name)),
	'svelte.config.js',
	'vite.config.ts',
	'tsconfig.json',
	'package.json',
	'package-lock.json'
];

/** The hash of the sources when the last build began. Not in build/, which a build empties. */
const BUILD_RECORD = '.svelte-kit/build-sources.sha256';

/** What `npm run test:all` checks our work with, and the Debian package of each. */
const PROGRAMS = { zbarimg: 'zbar-tools', oathtool: 'oathtool', nginx: 'nginx-light' };

const NODE_ADAPTER = '@sveltejs/adapter-node';

/** @type {import('node:child_process').SpawnSyncOptions} */
const IN_SHELL = { shell: true, stdio: 'inherit' };

/** @type {Record<string, () => void | Promise<void>>} */
const steps = {
	install() {
		if (readTarget().name !== 'node') installIn('deploy');
		installIn('.');
	},

	bench: () => installIn('bench'),

	deploy: () => installIn('deploy'),

	runtimes() {
		installIn('deploy');
		installIn('tests/adapters');
	},

	async build() {
		if (isBuildFresh()) return;
		process.env.ADAPTER = 'node';
		const adapter = await readAdapterName();
		if (adapter !== NODE_ADAPTER) {
			// Going on would start or test an old build, which may still be in build/.
			console.error(
				`This needs ${NODE_ADAPTER}, but svelte.config.js uses ${adapter}. ` +
					'Run `npm run dev`, or `npm run build` and then that adapter’s own command.'
			);
			process.exit(1);
		}
		// Vitest sets NODE_ENV, TEST and VITEST, which would change what Vite and SvelteKit build.
		const { TEST, VITEST, ...env } = process.env;
		run('npm run build', { env: { ...env, NODE_ENV: 'production' } });
	},

	package: () => run('npm run package'),

	async browser() {
		const { tsImport } = await import('tsx/esm/api');
		/** @type {typeof import('./chromium.ts')} */
		const { findChromium } = await tsImport('./chromium.ts', import.meta.url);
		if (findChromium()) return;
		installFromDebian(['chromium']);
		// Look again, because Ubuntu's package is only a pointer to a snap.
		if (!findChromium()) run('npx playwright-core install chromium');
	},

	programs() {
		// Debian keeps nginx in a folder that only root has on its path.
		const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
		const missing = () =>
			Object.entries(PROGRAMS)
				.filter(([program]) => spawnSync(program, ['-h'], { env }).error)
				.map(([, debianPackage]) => debianPackage);
		if (missing().length > 0) installFromDebian(missing());
		if (missing().length === 0) return;
		console.error(`Some tests need these Debian packages, or the same programs: ${missing()}`);
		process.exit(1);
	}
};

/**
 * Does nothing unless we are root on Debian, or on a system that is built on it.
 * @param {string[]} packages
 */
function installFromDebian(packages) {
	if (process.getuid?.() !== 0 || !fs.existsSync('/etc/debian_version')) return;
	const install = `apt-get install -y --no-install-recommends ${packages.join(' ')}`;
	spawnSync(`export DEBIAN_FRONTEND=noninteractive; apt-get update && ${install}`, IN_SHELL);
}

/** Only a production build for Node is recorded. After any other, the `build` step builds again. */
async function recordBuildStart() {
	const isProduction = (process.env.NODE_ENV || 'production') === 'production';
	if (!isProduction || (await readAdapterName()) !== NODE_ADAPTER)
		return fs.rmSync(BUILD_RECORD, { force: true });
	fs.mkdirSync(dirname(BUILD_RECORD), { recursive: true });
	fs.writeFileSync(BUILD_RECORD, hashSources());
}

/** @returns {Promise<string | undefined>} */
async function readAdapterName() {
	// Not a plain import, which would bring every adapter's types into the app's type check.
	const { default: config } = await import(new URL('../svelte.config.js', import.meta.url).href);
	return config.kit.adapter?.name;
}

/**
 * The hash catches a source that was changed, added, renamed or deleted, whatever its time says.
 * The times catch what the hash can't: a build that failed or stopped halfway, and an edit that
 * got into the build and was undone later.
 */
function isBuildFresh() {
	if (!fs.existsSync(BUILD_RECORD)) return false;
	if (fs.readFileSync(BUILD_RECORD, 'utf8') !== hashSources()) return false;
	const editedAt = Math.max(...SOURCES.flatMap(listTree).map(modifiedAt));
	const startedAt = modifiedAt(BUILD_RECORD);
	const serverBuiltAt = modifiedAt('build/index.js');
	const commandBuiltAt = modifiedAt('dist/mailproof.js');
	return editedAt <= startedAt && startedAt <= serverBuiltAt && serverBuiltAt <= commandBuiltAt;
}

function hashSources() {
	const hash = createHash('sha256');
	for (const path of SOURCES.flatMap(listTree)) {
		if (!fs.statSync(path).isFile()) continue;
		const contents = fs.readFileSync(path);
		hash.update(`${path}\0${contents.length}\0`).update(contents);
	}
	return hash.digest('hex');
}

/**
 * Returns the path, if it exists, and every file and folder below it.
 * @param {string} path
 * @returns {string[]}
 */
function listTree(path) {
	if (!fs.existsSync(path)) return [];
	const names = fs.statSync(path).isDirectory() ? fs.readdirSync(path).sort() : [];
	return [path, ...names.flatMap((name) => listTree(join(path, name)))];
}

/**
 * Returns 0 for a missing file.
 * @param {string} path
 */
function modifiedAt(path) {
	return fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @param {string} folder */
function installIn(folder) {
	const installedAt = modifiedAt(join(folder, 'node_modules/.package-lock.json'));
	if (installedAt >= modifiedAt(join(folder, 'package-lock.json'))) return;
	run('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder });
}

/**
 * @param {string} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
function run(command, options) {
	if (spawnSync(command, { ...IN_SHELL, ...options }).status === 0) return;
	console.error(`Stopped, because this command failed: ${command}`);
	process.exit(1);
}

for (const name of process.argv.slice(2)) await steps[name]();

// Every `npm run build` starts here, whether a person or the `build` step asked for it.
if (process.env.npm_lifecycle_event === 'prebuild') await recordBuildStart();
