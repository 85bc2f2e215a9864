import fc from 'fast-check';
import { test } from 'vitest';
import { playRuns, TIME_LIMIT, weighted } from './runs.ts';
import { World } from './world.ts';

const HOUR = 60;
const DAY = 24 * HOUR;

// prettier-ignore
const WEIGHTS = {
	join: 4, move: 12, recover: 3, steal: 5, follow: 6,
	signUp: 3, signIn: 2, signOut: 1, signOutOthers: 1, openMail: 7, enterCode: 2, resend: 2,
	correctAddress: 2, askForReset: 2, askToChange: 3, cancelChange: 1, changePassword: 3,
	deleteAccount: 2, wait: 5, sweep: 1, sendMail: 6, sendMailTo: 1, stallSender: 1
};

const MUST_REACH = [
	'a claim on someone else’s address',
	...['a claim', 'a change'].flatMap((what) =>
		['in one click', 'by code', 'by password'].map((how) => `${what} verified ${how}`)
	),
	'a claim verified by a finish link',
	'a new user in place of a claim',
	'a resend',
	'a corrected address',
	'a live reset link',
	'a dead reset link',
	'a live undo link',
	'a dead undo link',
	'an undo link that cancels a later one',
	'a change back to an address that could undo',
	'a deleted account',
	'a deletion held back by an undo link',
	'a thief inside',
	'a thief shut out',
	'a theft undone'
];

const step = fc.record({
	does: weighted(WEIGHTS),
	who: fc.constantFrom('owner', 'stranger'),
	browser: fc.constantFrom(0, 0, 0, 0, 1),
	// The first three are the person's own.
	address: fc.constantFrom(0, 0, 0, 1, 1, 2, 3, 4),
	mail: fc.constantFrom(0, 0, 0, 1, 2, 5),
	forgets: fc.constantFrom(false, false, false, false, false, true),
	minutes: fc.constantFrom(1, 1, 16, 16, HOUR - 1, HOUR, 2 * HOUR, DAY, 3 * DAY - 1, 8 * DAY)
});

test('no sequence of flows, delays and thefts breaks a promise', TIME_LIMIT, () =>
	playRuns({
		run: fc.array(step, { maxLength: 80, size: 'max' }).map((steps) => ({ steps })),
		mustReach: MUST_REACH,
		async play(app, { steps }, reach) {
			const world = new World(app, reach);
			for (const each of steps) await world.play(each);
			await world.reclaim();
		}
	})
);
