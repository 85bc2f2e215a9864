import { setTimeout as sleep } from 'node:timers/promises';
import { mailproof } from '../harness/contenders.ts';
import type { Lab } from '../harness/lab.ts';
import { medianOf, printTable, reportAtMost } from '../harness/report.ts';
import { startSeeded } from '../harness/seed.ts';
import { newAddress, Visitor, WRONG_PASSWORD, type Answer } from '../harness/visitor.ts';
import { measureForeignHashes } from './timing-foreign.ts';

const WARM_UP = 10;
// The sender looks for more mail 10 ms after a send, so wait longer than that.
const SENDER_SETTLES_MS = 20;

const FLOWS: Record<string, (visitor: Visitor) => Promise<Answer>> = {
	'sign-up': (visitor) => waitForMail(visitor, visitor.signUp()),
	'sign-in': (visitor) => visitor.signIn(WRONG_PASSWORD, 400),
	reset: (visitor) =>
		waitForMail(visitor, visitor.post('/password-reset', { email: visitor.email }, [302, 303]))
};

export async function measure(lab: Lab): Promise<void> {
	const tries = lab.quick ? 30 : 500;
	const flows = Object.entries(FLOWS);
	const app = await startSeeded(lab, mailproof, flows.length * (WARM_UP + tries));
	// No address is used twice, so that no rate limit applies.
	let used = 0;
	const addresses = [() => app.signedInVisitor(used++).email, newAddress];

	const rows: [name: string, known: number, unknown: number, percent: number][] = [];
	for (const [name, flow] of flows) {
		const results: Answer[][] = [[], []];
		for (let round = 0; round < WARM_UP + tries; round++) {
			// The order is random. A fixed order can line up with the server's own periodic work, and then
			// shows a difference that is not there.
			for (const kind of Math.random() < 0.5 ? [0, 1] : [1, 0]) {
				results[kind].push(await flow(new Visitor(app, addresses[kind]())));
			}
		}
		if (new Set(results.flat().map(({ status }) => status)).size > 1) {
			throw new Error(`The status of a ${name} depends on the address`);
		}
		const [known, unknown] = results.map((answers) => medianOf(answers.slice(WARM_UP), 'ms'));
		rows.push([name, known, unknown, (Math.abs(known - unknown) / Math.min(known, unknown)) * 100]);
	}

	printTable(
		`Medians of ${tries} interleaved tries each, one at a time, with a wrong password at sign-in.`,
		['', 'known, ms', 'unknown, ms', 'difference, %'],
		rows
	);
	for (const [name, , , percent] of rows) {
		reportAtMost(`the difference for ${name}, in percent,`, percent, 5);
	}
	await measureForeignHashes(lab);
}

/** Also waits for the request's mail, so that sending it does not slow the next try. */
async function waitForMail(visitor: Visitor, request: Promise<Answer>): Promise<Answer> {
	const answer = await request;
	await visitor.nextMail();
	await sleep(SENDER_SETTLES_MS);
	return answer;
}
