// Following a mailed link, and filling in its form.
import { attempt } from './attempt.ts';
import type { Link } from './link.ts';
import { useSignInLink } from './sign-in.ts';
import type { Turn } from './world.ts';

/** The limit on passwords for one link. */
const TRIES_AT_ONCE = 10;

export async function openLink(turn: Turn, link: Link | undefined): Promise<void> {
	if (!link || !turn.person.mailboxes.has(link.to)) return;
	if (link.kind === 'signIn') return useSignInLink(turn, link);
	return link.kind === 'change' ? confirmChange(turn, link) : choosePassword(turn, link);
}

/** An old address gets its undo link in place of a reset link. */
export async function askForReset({ world }: Turn, email: string): Promise<Link | undefined> {
	await world.app.stranger().askForReset(email);
	return (await world.deliver())[0];
}

async function choosePassword(turn: Turn, link: Link): Promise<void> {
	const { world, account, person } = turn;
	const { undo } = link;
	const browser = world.newBrowser(person);
	const password = person.newPassword();
	const due = (undo ?? account).factor;
	const answer = await attempt(turn, {
		what: undo ? 'an undo' : 'a reset',
		isAllowed: link.isLive(),
		due,
		wayIn: undo && `an undo to ${undo.email}`,
		mayBeLimited: ++link.tries > TRIES_AT_ONCE,
		send: (factor) => browser.post(link.url, { password, factor })
	});
	if (!answer) return;
	if (person === world.thief && !due && !person.ownAddresses.includes(link.to)) {
		world.needsOperator = true;
	}
	if (!undo) return account.setPassword(browser, password);

	if (due && due !== account.factor) world.reach('an undo that brings a factor back');
	if (account.factor && due !== account.factor) {
		const isThiefs = world.thief.factors.includes(account.factor);
		world.reach(`an undo that removes the ${isThiefs ? 'thief' : 'owner'}’s factor`);
	}
	account.undo(browser, undo, password);
}

async function confirmChange(turn: Turn, link: Link): Promise<void> {
	const { world, account, person, how, slips } = turn;
	const signedIn = person.browsers.find((each) => account.sessions.has(each));
	const isClick = signedIn && how === 'click' && link.isLive();
	const browser = isClick ? signedIn : world.newBrowser(person);
	const password = person.password(account.password, slips);
	const answer = await attempt(
		turn,
		isClick
			? { what: 'a new address in one click', isAllowed: true, send: () => browser.get(link.url) }
			: {
					what: 'a new address in another browser',
					isAllowed: link.isLive() && password === account.password,
					due: account.factor,
					mayBeLimited: ++link.tries > TRIES_AT_ONCE,
					send: (factor) => browser.post(`${link.url}/confirm`, { password, factor })
				}
	);
	if (!answer) return;
	if (world.loot === 'the old mailbox') world.thief.mailboxes.add(account.email);
	account.move(browser, link.to);
}
