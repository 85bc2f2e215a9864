// The promise about thieves: the owner gets the account back, and the thief is then out.
import { expect } from 'vitest';
import { finishSetUp } from './account-forms.ts';
import { askForReset, openLink } from './open-link.ts';
import { setAddress, whileDisabled } from './operator.ts';
import { askForLink, enterPassword, secondStep } from './sign-in.ts';
import type { World } from './world.ts';

/** A mailbox needs no step: that thief can read each address as soon as the account leaves it. */
export function steal(world: World): void {
	const { account, owner, thief, loot } = world;
	if (loot === 'the password' && account.password) thief.passwords.unshift(account.password);
	const browser = owner.browsers.find((each) => account.sessions.has(each));
	const session = browser && account.sessions.get(browser);
	if (loot !== 'a session' || !session) return;
	const copy = Object.assign(world.newBrowser(thief), { cookie: browser.cookie });
	account.sessions.set(copy, session);
}

/** Whether the thief has moved the account, so that only an undo link gets it back for good. */
export function isMovedByThief({ account, thief }: World): boolean {
	return account.addresses.some((email) => thief.ownAddresses.includes(email));
}

/** The two documented limits. In both, the thief reads a mailbox that no factor guards. */
function openLimit({ account, thief }: World): string | undefined {
	const isOpen = ({ email, factor }: { email: string; factor?: unknown }) =>
		thief.mailboxes.has(email) && !factor;
	if (account.undos.some(isOpen)) return 'the limit of an old mailbox, left with no factor';
	if (isOpen(account)) return 'the limit of the current mailbox, with no factor';
}

export async function rescue(world: World): Promise<void> {
	const { account, owner, thief, loot } = world;
	const wasIn = thief.browsers.some((each) => account.sessions.has(each));
	if (!world.needsOperator) await ownerRecovers(world);

	const limit = openLimit(world);
	if (limit) world.reach(limit);
	if (limit || world.needsOperator) {
		expect(loot, 'only a thief with a mailbox makes the owner need help').toBe('the old mailbox');
		const email = `new${owner.mailboxes.size}@example.com`;
		owner.mailboxes.add(email);
		await whileDisabled(world, () => setAddress(world, email));
		world.needsOperator = false;
		await ownerRecovers(world);
	} else if (wasIn) {
		world.reach(`the owner alone puts out a thief with ${loot}`);
	} else if (account.addresses.some((email) => thief.mailboxes.has(email))) {
		world.reach('a factor keeps out a thief with the old mailbox');
	}

	await thiefTriesEverything(world);
	const inside = thief.browsers.filter((each) => account.sessions.has(each));
	expect(inside.length, `sessions of the thief with ${loot}`).toBe(0);
	await world.check({ evenIdle: true });
}

/** What the mails tell an owner to do: use the oldest undo link, or else reset the password. */
async function ownerRecovers(world: World): Promise<void> {
	const { account, owner } = world;
	const email = (isMovedByThief(world) && account.undos[0]?.email) || account.email;
	await askForReset(world.turn(owner), email);
	const link = world.links.find(
		(each) => each.to === email && ['reset', 'undo'].includes(each.kind) && each.isLive()
	);
	const before = account.password;
	// Guesses may have used up the limit on the app's codes.
	for (const code of ['app', 'recovery'] as const) {
		if (account.password === before) await openLink(world.turn(owner, { code }), link);
	}
	expect(account.password, 'the owner gets the account back').not.toBe(before);

	// The account has the factor that the model says, and the new password works with it.
	await enterPassword(world.turn(owner));
	if (account.factor) await secondStep(world.turn(owner, { code: 'recovery' }));
	expect(account.sessions.has(owner.browsers[0]), 'the owner can sign in').toBe(true);
}

async function thiefTriesEverything(world: World): Promise<void> {
	const { account, thief } = world;
	const turn = world.turn(thief, { code: 'recovery' });
	await finishSetUp(turn);
	await enterPassword(turn);
	for (const [age, email] of account.addresses.entries()) {
		if (!thief.mailboxes.has(email)) continue;
		await askForReset(turn, email);
		await askForLink({ ...turn, age });
	}
	for (const link of world.linksOf(thief)) await openLink(turn, link);
	for (const age of thief.halves.keys()) await secondStep({ ...turn, age });
}
