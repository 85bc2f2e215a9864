import fc from 'fast-check';
import { test } from 'vitest';
import { BY_LINK } from '../sign-in-by-link/support.ts';
import { FACTOR_KEYS } from '../support/authenticator.ts';
import { playRuns, TIME_LIMIT, weighted } from './runs.ts';
import { join, STEPS } from './ways-in/steps.ts';
import { rescue, steal } from './ways-in/theft.ts';
import { World } from './ways-in/world.ts';

const HOUR = 60;
const DAY = 24 * HOUR;

// prettier-ignore
const WEIGHTS: Record<keyof typeof STEPS, number> = {
	enterPassword: 4, secondStep: 5, signIn: 3, signInSlowly: 2, misuseHalf: 1,
	askForLink: 2, signInByLink: 6, askForReset: 1, reset: 4, undo: 6, openMail: 5, guess: 1,
	changePassword: 3, askToChange: 2, move: 6, deleteWithoutCode: 1, signOutOthers: 1,
	startSetUp: 1, finishSetUp: 1, addFactor: 5, renewCodes: 3, removeFactor: 3, newPhone: 2,
	undoPastNewPhone: 2, steal: 3, takeOver: 3, rescue: 1,
	wait: 6, cleanUp: 2, removeFactors: 1, setAddress: 1, suspend: 1
};

const ASK_FOR_A_CODE = [
	'the second step',
	'a reset',
	'an undo',
	'a new address in another browser',
	'a new password',
	'asking to move',
	'finishing a set-up',
	'renewing',
	'removing'
];
const BY_A_LINK = [
	'a click on a sign-in link',
	'a code on the waiting page',
	'a code in another browser'
];

const MUST_REACH = [
	...ASK_FOR_A_CODE.flatMap((what) =>
		['with a code', 'stopped by the factor', 'refused'].map((how) => `${what}: ${how}`)
	),
	...BY_A_LINK.flatMap((what) => [`${what}: half a sign-in`, `${what}: refused`]),
	'joining by link',
	'a scanned sign-in link',
	'a misused half sign-in',
	'an expired half sign-in',
	'a deletion: stopped by the factor',
	'a recovery code',
	'a replayed recovery code',
	'a replayed app code',
	'a replaced recovery code',
	'too many guesses',
	'a set-up without the mailbox',
	'an undo that brings a factor back',
	'an undo that removes the thief’s factor',
	'the owner alone puts out a thief with the password',
	'the owner alone puts out a thief with a session',
	'a factor keeps out a thief with the old mailbox',
	'the limit of an old mailbox, left with no factor',
	'the limit of the current mailbox, with no factor',
	'a thief’s factor, added with the owner’s mailbox',
	'remove-factors',
	'set-address with the owner’s factor',
	'set-address with the thief’s factor'
];

const step = fc.record({
	does: weighted(WEIGHTS),
	who: weighted({ owner: 2, thief: 1 }),
	code: weighted({ app: 8, recovery: 4, used: 3, replaced: 1, otherApp: 2, wrong: 1, empty: 1 }),
	age: fc.constantFrom(0, 0, 0, 0, 1, 1, 2, 5),
	address: fc.constantFrom(0, 1, 2),
	slips: fc.constantFrom(false, false, false, false, false, false, true),
	how: weighted({ click: 3, waitingPage: 2, elsewhere: 2, scanner: 1 }),
	minutes: fc.constantFrom(1, 9, 10, HOUR - 1, HOUR, 2 * HOUR, DAY, 3 * DAY - HOUR, 3 * DAY)
});

const run = fc.record({
	loot: weighted({ 'the password': 2, 'the old mailbox': 2, 'a session': 1 }),
	joinsBy: weighted({ password: 2, link: 1 }),
	steps: fc.array(step, { maxLength: 70, size: 'max' })
});

test('no way in gets past a factor, and no thief keeps the account', TIME_LIMIT, () =>
	playRuns({
		env: { ...BY_LINK, FACTOR_KEYS },
		run,
		mustReach: MUST_REACH,
		async play(app, { loot, joinsBy, steps }, reach) {
			const world = new World(app, loot, reach);
			await join(world, joinsBy);
			steal(world);
			for (const { does, who, ...picks } of steps) {
				// An app's code is then sometimes the same as in the last step, and sometimes new.
				await app.passTime({ seconds: 15 });
				await STEPS[does](world.turn(world[who], picks));
				await world.check();
			}
			await rescue(world);
		}
	})
);
