import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { ROOT } from '../../support/process.ts';
import { run } from '../../support/shell.ts';

const INSTALLED = join(ROOT, 'node_modules/.cache/node-22');

/** SvelteKit 3 needs Node 22.17 or later. Returns the folder that has one. */
export async function findNode22(): Promise<string> {
	const installed = join(INSTALLED, 'bin/node');
	const found = [process.env.NODE_22_PATH, process.execPath, installed].find(isNewEnough);
	if (found) return dirname(found);
	if (spawnSync('micromamba', ['--version']).status !== 0) {
		throw new Error(
			'This test needs Node 22.17 or later. Name one in NODE_22_PATH, or install micromamba.'
		);
	}
	await run(ROOT, 'micromamba', 'create', '-y', '-p', INSTALLED, '-c', 'conda-forge', 'nodejs=22');
	return dirname(installed);
}

function isNewEnough(node: string | undefined): boolean {
	const version = node && spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout;
	const [major = 0, minor = 0] = version?.match(/\d+/g)?.map(Number) ?? [];
	return major > 22 || (major === 22 && minor >= 17);
}
