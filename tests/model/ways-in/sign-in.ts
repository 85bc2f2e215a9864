// Signing in, with a password or a link, and the second step after either.
import { expect } from 'vitest';
import type { Answer } from '../../support/answer.ts';
import { SECOND_STEP } from '../../support/authenticator.ts';
import type { Visitor } from '../../support/visitor.ts';
import { WRONG_CODE } from '../../sign-in-by-link/support.ts';
import { attempt } from './attempt.ts';
import type { Link } from './link.ts';
import type { Turn } from './world.ts';

export async function enterPassword(turn: Turn): Promise<void> {
	const { world, account, person, slips } = turn;
	const browser = world.newBrowser(person);
	const password = person.password(account.password, slips);
	const answer = await attempt(turn, {
		what: 'a password',
		isAllowed: password === account.password && !account.isDisabled,
		mayBeLimited: password !== account.password,
		send: () => browser.signIn(account.email, password),
		// The thief's first password still opens the waiting page of a claim.
		worked: async ({ location }) =>
			location !== undefined && (await world.app.userOf(browser))?.emailVerified !== false
	});
	if (answer) passFirstStep(turn, browser, answer);
}

/** Anyone may ask, for any of the account's addresses. An old one gets its undo link. */
export async function askForLink({ world, account, person, age }: Turn): Promise<Link | undefined> {
	const asker = world.newBrowser(person);
	await asker.post('/login/link', { email: account.addresses[age] ?? account.email });
	const [link] = await world.deliver();
	if (link) link.asker = asker;
	return link;
}

export async function useSignInLink(turn: Turn, link: Link): Promise<void> {
	const { world, account, person, how, slips } = turn;
	if (how === 'scanner') return scan(turn, link);
	const asker = person.browsers.find((each) => each === link.asker);
	// A browser that has used its link is no longer waiting for one.
	const isWaiting = asker && (await world.app.userOf(asker))?.emailVerified === false;
	const way = isWaiting ? how : 'elsewhere';
	const browser = isWaiting && way !== 'elsewhere' ? asker : world.newBrowser(person);
	const code = slips ? WRONG_CODE : link.code;
	const [what, send] = (
		{
			click: ['a click on a sign-in link', () => browser.get(link.url)],
			waitingPage: ['a code on the waiting page', () => browser.enterCode(code)],
			elsewhere: ['a code in another browser', () => browser.post(link.url, { code })]
		} as const
	)[way];
	const isAllowed = link.isLive() && (way === 'click' || !slips);
	const answer = await attempt(turn, { what, isAllowed, mayBeLimited: ++link.tries > 10, send });
	if (!answer) return;
	account.versions.signIn++;
	if (account.factor) world.reach(`${what}: half a sign-in`);
	else if (person === world.thief && !person.ownAddresses.includes(link.to)) {
		world.needsOperator = true;
	}
	passFirstStep(turn, browser, answer);
}

/** The model does not change, so the link must work afterwards as it did before. */
async function scan({ world, person }: Turn, link: Link): Promise<void> {
	const scanner = world.newBrowser(person);
	await scanner.open(link.url);
	await scanner.post(link.url, { code: '' });
	expect((await scanner.get(SECOND_STEP)).html).not.toContain('name="factor"');
	if (link.isLive()) world.reach('a scanned sign-in link');
}

function passFirstStep({ account, person }: Turn, browser: Visitor, { location }: Answer): void {
	expect(location?.startsWith(SECOND_STEP), 'whether a code is asked').toBe(!!account.factor);
	account.firstStep(browser);
	if (account.factor) person.halves.unshift(browser);
}

export async function secondStep(turn: Turn): Promise<void> {
	const { account, person, age } = turn;
	const waiting = person.halves.filter((each) => !account.sessions.has(each));
	const browser = waiting[age % waiting.length];
	if (!browser) return;
	if (account.isHalfExpired(browser)) turn.world.reach('an expired half sign-in');
	const answer = await attempt(turn, {
		what: 'the second step',
		isAllowed: account.isHalfIn(browser),
		due: account.factor,
		send: (factor) => browser.post(SECOND_STEP, { factor })
	});
	if (answer) account.startSession(browser);
}

/** Half a sign-in opens no page, and its cookie is no session and no link. */
export async function misuseHalf({ world, account, person }: Turn): Promise<void> {
	const browser = person.halves.find((each) => account.isHalfIn(each));
	if (!browser) return;
	expect(await world.app.userOf(browser)).toBeNull();
	expect((await browser.get('/account')).location).toMatch(/^\/login/);

	const token = browser.otherCookies.get('mailproof-second-step')?.split('=')[1];
	expect(token).toBeTruthy();
	const other = Object.assign(world.newBrowser(person), { cookie: `session=${token}` });
	expect(await other.verifiedAs()).toBeUndefined();
	for (const route of ['password-reset', 'email-change-undo', 'login/link']) {
		expect((await other.get(`/${route}/${token}`)).status, route).toBe(400);
	}
	world.reach('a misused half sign-in');
}
