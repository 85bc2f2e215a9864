import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, type Env } from '../process.ts';

export const MAILPROOF = [process.execPath, join(ROOT, 'dist/mailproof.js')];

/** Where the command runs, and with which settings. A built app is one. */
export interface Installation {
	folder: string;
	env: Env;
	/** What the command gets on standard input. */
	input?: string;
}

export interface Outcome {
	/** The exit code, or the signal that ended it. */
	code: number | string | undefined;
	stdout: string;
	stderr: string;
	/** What it printed, if it was given `--json`. */
	json: unknown;
}

/** Runs `mailproof` to its end, in an app's folder and with its settings. */
export function mailproof(
	{ folder, env, input }: Installation,
	...args: string[]
): Promise<Outcome> {
	const [node, script] = MAILPROOF;
	return new Promise((resolve) => {
		const { stdin } = execFile(
			node,
			[script, ...args],
			{ cwd: folder, env },
			(error, stdout, stderr) => {
				const json = args.includes('--json') && stdout ? JSON.parse(stdout) : undefined;
				resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr, json });
			}
		);
		// The command may stop reading before the end.
		stdin?.on('error', () => {}).end(input);
	});
}

/** The same folder, with some settings changed. */
export function withEnv({ folder, env }: Installation, changes: Env): Installation {
	return { folder, env: { ...env, ...changes } };
}

/** For `toMatchObject`: exit code 1, with nothing but one line that gives the reason. */
export function refusal(reason: RegExp): object {
	const oneLine = new RegExp(`^.*${reason.source}.*\\n$`);
	return { code: 1, stdout: '', stderr: expect.stringMatching(oneLine) };
}

/** The same command on a disk that seems full: no file may grow past this many blocks. */
export function withFileSizeLimit(blocks: number, command: string[]): string[] {
	return ['sh', '-c', `ulimit -f ${blocks} && exec "$@"`, 'sh', ...command];
}
