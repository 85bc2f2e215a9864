// Runs npm and git as a developer would, in their own shell.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, type Env } from './process.ts';

const ADDED_BY_TESTS =
	/^(GIT_|VITEST|(TEST|MODE|DEV|PROD|SSR|BASE_URL|NODE_ENV|INIT_CWD)$|npm_(command|lifecycle|package|config_local))/;

export const SHELL_ENV: Env = {
	...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED_BY_TESTS.test(name))),
	npm_config_prefer_offline: 'true',
	npm_config_audit: 'false',
	NO_COLOR: '1'
};

const AUTHOR = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
export const COMMIT = [
	...AUTHOR,
	'commit',
	'--no-gpg-sign',
	'--no-verify',
	'--message',
	'A change'
];

/** Returns the standard output. If the command fails, the error has all that it printed. */
export async function run(
	place: string | { cwd: string; env: Env },
	...command: string[]
): Promise<string> {
	const { cwd, env } = typeof place === 'string' ? { cwd: place, env: SHELL_ENV } : place;
	return new Promise((resolve, reject) => {
		execFile(command[0], command.slice(1), { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
			if (error) reject(new Error(`${error.message}\n${stdout}`));
			else resolve(stdout);
		}).stdin?.end();
	});
}

/** Returns a repository of its own, since the working tree may have changes, or be no checkout. */
export async function commitWorkingTree(scratch: string): Promise<string> {
	const repository = join(scratch, 'mailproof.git');
	await run(scratch, 'git', 'init', '--bare', repository);
	const git = ['git', `--git-dir=${repository}`, `--work-tree=${ROOT}`];
	await run(ROOT, ...git, 'add', '--all');
	await run(ROOT, ...git, ...COMMIT);
	return repository;
}
