// The central rule: a request works exactly if the visitor has all that it needs, and gives an
// unused code of the factor that is due.
import { expect } from 'vitest';
import type { Answer } from '../../support/answer.ts';
import { SECOND_STEP } from '../../support/authenticator.ts';
import type { Factor } from './factor.ts';
import type { Turn } from './world.ts';

const GUESSES_AT_ONCE = 5;

interface Attempt {
	what: string;
	/** Whether the visitor has all that is needed, apart from a code. */
	isAllowed: boolean;
	due?: Factor;
	/** What wrong codes are counted by, if not by `what`. */
	wayIn?: string;
	/** Whether a limit other than the one on wrong codes may refuse it. */
	mayBeLimited?: boolean;
	send(factor: string): Promise<Answer>;
	worked?(answer: Answer): boolean | Promise<boolean>;
}

/** Returns the answer if the request worked. */
export async function attempt(
	{ world, person, code: kind }: Turn,
	{ what, isAllowed, due, wayIn = what, mayBeLimited, send, worked = leadsOn }: Attempt
): Promise<Answer | undefined> {
	const code = person.code(due, kind);
	const hasCode = !due || due.accepts(code);
	const isRecoveryCode = code.includes('-');
	const guesses = world.guesses.get(wayIn) ?? 0;
	if (!hasCode) world.guesses.set(wayIn, guesses + 1);

	const answer = await send(code);

	const title = `${what}, by the ${person.name} (code: ${due ? kind : 'none is due'})`;
	expect(answer.status, title).toBeLessThan(500);
	if (answer.status === 429) {
		if (mayBeLimited) return;
		expect(guesses >= GUESSES_AT_ONCE && !isRecoveryCode, `${title} may be limited`).toBe(true);
		return void world.reach('too many guesses');
	}
	const got = `${answer.status} ${answer.location ?? answer.field ?? ''}`;
	expect(await worked(answer), `whether ${title} works. It got ${got}`).toBe(isAllowed && hasCode);

	if (!isAllowed) return void world.reach(`${what}: refused`);
	if (!hasCode) {
		if (due.usedCodes.includes(code)) {
			world.reach(isRecoveryCode ? 'a replayed recovery code' : 'a replayed app code');
		}
		if (due.replacedCodes.includes(code)) world.reach('a replaced recovery code');
		return void world.reach(`${what}: stopped by the factor`);
	}
	due?.use(code);
	if (due && isRecoveryCode) world.reach('a recovery code');
	world.reach(due ? `${what}: with a code` : what);
	return answer;
}

/** A refusal is a page, or a redirect to the sign-in form or to a link's own form. */
function leadsOn({ location }: Answer): boolean {
	if (location === undefined) return false;
	return location.startsWith(SECOND_STEP) || !/^\/login|\/confirm$/.test(location);
}
