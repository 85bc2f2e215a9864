// The forms that need a session and the password, and the factor if there is one.
import type { Answer } from '../../support/answer.ts';
import { PAGE, Phone, recoveryCodesOn } from '../../support/authenticator.ts';
import type { Fields } from '../../support/browser.ts';
import type { Visitor } from '../../support/visitor.ts';
import { HOUR_MS } from './account.ts';
import { attempt } from './attempt.ts';
import { Factor } from './factor.ts';
import type { Link } from './link.ts';
import type { Turn } from './world.ts';

interface AccountForm {
	what: string;
	url: string;
	fields?: Fields;
	worked?(answer: Answer): boolean;
}

/** Someone with no session tries half a sign-in. Returns what worked. */
async function send(
	turn: Turn,
	{ what, url, fields, worked }: AccountForm
): Promise<{ browser: Visitor; answer: Answer } | undefined> {
	const { account, person, slips } = turn;
	const browser = person.browsers.find((each) => account.sessions.has(each)) ?? person.halves[0];
	if (!browser) return;
	const password = person.password(account.password, slips);
	const answer = await attempt(turn, {
		what,
		isAllowed: account.sessions.has(browser) && password === account.password,
		due: account.factor,
		mayBeLimited: true,
		send: (factor) => browser.post(url, { ...fields, password, factor }),
		worked
	});
	return answer && { browser, answer };
}

export async function changePassword(turn: Turn): Promise<void> {
	const fields = { newPassword: turn.person.newPassword() };
	const sent = await send(turn, { what: 'a new password', url: '/account?/password', fields });
	if (sent) turn.account.setPassword(sent.browser, fields.newPassword);
}

export async function askToChange(turn: Turn): Promise<Link | undefined> {
	const { world, account, person, address } = turn;
	const others = person.ownAddresses.filter((each) => each !== account.email);
	const fields = { email: others[address % others.length] };
	if (!(await send(turn, { what: 'asking to move', url: '/account?/email', fields }))) return;
	// The docs don't say whether an earlier request's link still works.
	world.links = world.links.filter(({ kind }) => kind !== 'change');
	account.pendingChange = fields;
	return (await world.deliver())[0];
}

/** A deletion would end the run, so only those that lack the factor are tried. */
export async function deleteWithoutCode(turn: Turn): Promise<void> {
	if (!turn.account.factor) return;
	await send({ ...turn, code: 'used' }, { what: 'a deletion', url: '/account?/delete' });
}

export async function signOutOthers({ account, person }: Turn): Promise<void> {
	const browser = person.browsers.find((each) => account.sessions.has(each));
	if (!browser) return;
	await browser.signOutOtherDevices();
	account.endSessions(account.sessions.get(browser));
}

export async function startSetUp(turn: Turn): Promise<void> {
	const { world, account, person } = turn;
	if (account.factor) return;
	const worked = ({ html }: Answer) => html.includes('otpauth:');
	const sent = await send(turn, { what: 'starting a set-up', url: `${PAGE}?/start`, worked });
	if (!sent) return;
	const { browser, answer } = sent;
	person.setUp = {
		browser,
		session: account.sessions.get(browser),
		form: browser.formOn(answer, '?/finish'),
		factor: new Factor(new Phone(answer)),
		untilMs: Date.now() + HOUR_MS,
		canReadCode: person.mailboxes.has(account.email)
	};
	person.factors.unshift(person.setUp.factor);
	await world.deliver();
}

export async function finishSetUp(turn: Turn): Promise<void> {
	const { world, account, person, slips } = turn;
	if (!person.setUp) return;
	const { browser, session, form, factor, untilMs, canReadCode } = person.setUp;
	const isOpen = account.sessions.get(browser) === session && Date.now() < untilMs;
	if (isOpen && !canReadCode) world.reach('a set-up without the mailbox');
	const answer = await attempt(
		// Only the app's code shows that the app has the key.
		{ ...turn, code: turn.code === 'recovery' ? 'app' : turn.code },
		{
			what: 'finishing a set-up',
			isAllowed: isOpen && canReadCode && !slips,
			due: factor,
			mayBeLimited: true,
			send: (code) => form.send({ code: slips ? '00000000' : person.mailedCode, factor: code })
		}
	);
	if (!answer) return;
	if (person === world.thief && !person.ownAddresses.includes(account.email)) {
		world.reach('a thief’s factor, added with the owner’s mailbox');
	}
	account.setFactor(browser, factor);
	person.setUp = undefined;
}

export async function renewCodes(turn: Turn): Promise<void> {
	const { factor } = turn.account;
	if (!factor) return;
	const worked = (answer: Answer) => recoveryCodesOn(answer).length === 10;
	const sent = await send(turn, { what: 'renewing', url: `${PAGE}?/recoveryCodes`, worked });
	if (sent) factor.renew(recoveryCodesOn(sent.answer));
}

export async function removeFactor(turn: Turn): Promise<void> {
	if (!turn.account.factor) return;
	const sent = await send(turn, { what: 'removing', url: `${PAGE}?/remove` });
	if (sent) turn.account.setFactor(sent.browser, undefined);
}
