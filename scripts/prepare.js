// npm runs this before it packs the project, which it also does to install it from a git URL.
import { spawnSync } from 'node:child_process';

const { npm_command = '', npm_config_local_prefix, npm_config_global } = process.env;

// npm also runs this after `npm install` in a clone. Nobody has asked for a build then.
const isOwnInstall =
	['install', 'ci'].includes(npm_command) &&
	npm_config_local_prefix === process.cwd() &&
	!npm_config_global;

if (!isOwnInstall) {
	// The npm that builds must not inherit `--global` or `--dry-run` from the npm that packs.
	const flags = { npm_config_global: 'false', npm_config_dry_run: 'false' };
	const { status } = spawnSync(
		process.execPath,
		['scripts/ready.js', 'install', 'build', 'package'],
		{
			env: { ...process.env, ...flags, ADAPTER: 'node' },
			// Print to standard error, because `npm pack` prints the tarball's name on standard output.
			stdio: ['ignore', 2, 2]
		}
	);
	process.exitCode = status ?? 1;
}
