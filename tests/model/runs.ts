// What both models need from fast-check: a seed, a number of runs, and a count of states.
import fc from 'fast-check';
import { expect, vi } from 'vitest';
import { InProcessApp } from '../support/in-process/app.ts';
import type { Env } from '../support/process.ts';

const SEED = Number(process.env.MODEL_SEED ?? 1);
const RUNS = Number(process.env.MODEL_RUNS ?? 80);

export const TIME_LIMIT = { timeout: RUNS * 10_000 };

/** Notes that a run got to a state. */
export type Reach = (state: string) => void;

export function weighted<Key extends string>(weights: Record<Key, number>): fc.Arbitrary<Key> {
	const keys = Object.keys(weights) as Key[];
	return fc.constantFrom(...keys.flatMap((key) => Array<Key>(weights[key]).fill(key)));
}

interface Runs<Run> {
	env?: Env;
	run: fc.Arbitrary<Run>;
	/** Without these, the runs would pass by never getting anywhere. */
	mustReach: string[];
	play(app: InProcessApp, run: Run, reach: Reach): Promise<void>;
}

/** Plays each run on an app of its own. */
export async function playRuns<Run extends { steps: unknown[] }>({
	env,
	run,
	mustReach,
	play
}: Runs<Run>): Promise<void> {
	const reached: Record<string, number> = {};
	const reach: Reach = (state) => (reached[state] = (reached[state] ?? 0) + 1);
	let played = 0;

	const holds = fc.asyncProperty(run, async (each) => {
		const app = await InProcessApp.start(env);
		// The jitter of retries would make one seed play differently each time.
		const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
		try {
			await play(app, each, reach);
			played += each.steps.length;
		} finally {
			random.mockRestore();
			await app.close();
		}
	});
	await fc.assert(holds, { seed: SEED, numRuns: RUNS, unbiased: true });

	if (process.env.MODEL_RUNS) console.log(`${played} steps reached`, reached);
	expect(mustReach.filter((state) => !reached[state])).toEqual([]);
}
