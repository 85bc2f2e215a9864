// The steps of a run. Single requests would rarely line up into a story, so most play several.
import { expect } from 'vitest';
import { sweep } from '../../../src/lib/server/flows/operator/sweep.ts';
import { userWithNoPassword } from '../../sign-in-by-link/support.ts';
import * as forms from './account-forms.ts';
import { MINUTE_MS } from './account.ts';
import { askForReset, openLink } from './open-link.ts';
import { removeFactors, setAddress, whileDisabled } from './operator.ts';
import { askForLink, enterPassword, misuseHalf, secondStep } from './sign-in.ts';
import { isMovedByThief, rescue, steal } from './theft.ts';
import type { Turn, World } from './world.ts';

type Step = (turn: Turn) => Promise<unknown>;

/** Begins every run. The thief has signed up with the owner's address first. */
export async function join(world: World, by: 'link' | 'password'): Promise<void> {
	const { app, account, owner, thief } = world;
	await world.newBrowser(thief).signUp(account.email, thief.newPassword());
	await app.sendMail();
	app.inbox.markRead(account.email);
	if (by === 'password') account.password = owner.newPassword();
	const browser = account.password
		? await app.verifiedUser(account.email, account.password)
		: await userWithNoPassword(app, account.email);
	owner.browsers.unshift(browser);
	account.startSession(browser);
	world.userId = (await app.userOf(browser))?.id ?? '';
	expect(world.userId).toBeTruthy();
	world.reach(`joining by ${by}`);
}

async function signIn(turn: Turn): Promise<void> {
	await enterPassword(turn);
	await secondStep({ ...turn, age: 0 });
}

async function signInByLink(turn: Turn): Promise<void> {
	const link = await askForLink(turn);
	await openLink(turn, link);
	if (turn.how === 'scanner') await openLink({ ...turn, how: 'click' }, link);
	await secondStep({ ...turn, age: 0 });
}

async function reset(turn: Turn): Promise<void> {
	await openLink(turn, await askForReset(turn, turn.account.email));
}

/** With the mail that came at the change, or with a new copy. */
async function undo(turn: Turn): Promise<void> {
	const { world, account, person, age, how } = turn;
	const undos = account.undos.filter(({ email }) => person.mailboxes.has(email));
	const picked = undos[age % undos.length];
	if (!picked) return;
	if (how === 'elsewhere') await askForReset(turn, picked.email);
	await openLink(
		turn,
		world.links.find((link) => link.undo === picked)
	);
}

async function openMail(turn: Turn): Promise<void> {
	const links = turn.world.linksOf(turn.person);
	await openLink(turn, links[turn.age % links.length]);
}

/** The person first does their best to get a session and a password, if they lack one. */
function signedIn(step: Step): Step {
	return async (turn) => {
		const { world, account, person } = turn;
		const best = world.turn(person);
		const knowsPassword = person.passwords.includes(account.password ?? '');
		if (!knowsPassword && person.mailboxes.has(account.email)) await reset(best);
		if (!person.browsers.some((each) => account.sessions.has(each))) await signIn(best);
		await step(turn);
	};
}

const addFactor = signedIn(async (turn) => {
	await forms.startSetUp({ ...turn, slips: false });
	await forms.finishSetUp(turn);
	if (!turn.account.factor) await forms.finishSetUp(turn.world.turn(turn.person));
});

const move = signedIn(async (turn) => {
	await openLink(turn, await forms.askToChange({ ...turn, code: 'app', slips: false }));
});

async function newPhone(turn: Turn): Promise<void> {
	await signedIn(forms.removeFactor)(turn);
	await addFactor(turn);
}

const cleanUp: Step = ({ world }) => sweep(world.app.services);

/** An owner whose account was moved acts before an undo link expires, as its mail tells them to. */
async function wait({ world, account, minutes }: Turn): Promise<void> {
	// The half hour is for the steps until the next wait.
	const expires = account.undos.some(
		({ untilMs }) => untilMs < Date.now() + (minutes + 30) * MINUTE_MS
	);
	if (expires && !account.isDisabled && isMovedByThief(world)) await rescue(world);
	await world.app.passTime({ minutes });
}

export const STEPS = {
	enterPassword,
	secondStep,
	signIn,
	async misuseHalf(turn) {
		await enterPassword(turn);
		await misuseHalf(turn);
	},
	async signInSlowly(turn) {
		await enterPassword(turn);
		await wait({ ...turn, minutes: 9 + turn.address });
		await secondStep({ ...turn, age: 0 });
	},
	askForLink,
	signInByLink,
	askForReset: (turn) => askForReset(turn, turn.account.email),
	reset,
	undo,
	openMail,
	async guess(turn) {
		const guess: Turn = { ...turn, code: 'wrong', age: 0, how: 'click' };
		const again = [secondStep, undo, openMail][turn.address];
		await enterPassword(guess);
		for (let count = 0; count < 6; count++) await again(guess);
	},

	changePassword: signedIn(forms.changePassword),
	askToChange: signedIn(forms.askToChange),
	move,
	deleteWithoutCode: signedIn(forms.deleteWithoutCode),
	signOutOthers: forms.signOutOthers,
	startSetUp: signedIn(forms.startSetUp),
	finishSetUp: forms.finishSetUp,
	addFactor,
	async renewCodes(turn) {
		await signedIn(forms.renewCodes)(turn);
		await signIn({ ...turn, code: 'replaced' });
	},
	removeFactor: signedIn(forms.removeFactor),
	newPhone,
	async undoPastNewPhone(turn) {
		const best = { ...turn, code: 'recovery', slips: false } as const;
		for (const step of [addFactor, move, newPhone, wait, cleanUp]) await step(best);
		await undo(turn);
	},

	steal: async ({ world }) => steal(world),
	async takeOver({ world, address }) {
		const turn = world.turn(world.thief, { address });
		steal(world);
		for (const step of [undo, addFactor, move, addFactor]) await step(turn);
	},
	rescue: ({ world }) => rescue(world),

	wait,
	cleanUp,
	removeFactors: ({ world }) => removeFactors(world),
	setAddress: ({ world, address }) => setAddress(world, world.owner.ownAddresses[address]),
	suspend: (turn) =>
		whileDisabled(turn.world, async () => {
			for (const step of [signIn, signInByLink, reset, undo, wait, cleanUp]) await step(turn);
		})
} satisfies Record<string, Step>;
