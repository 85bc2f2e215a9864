import { mailproof, pooledLucia } from '../harness/contenders.ts';
import type { Lab } from '../harness/lab.ts';
import { hashRate } from '../harness/hash-rate.ts';
import { interleave, repeat, startAtRate } from '../harness/load.ts';
import {
	format,
	medianOf,
	medianRatio,
	percentile,
	printTable,
	rangeOf,
	reportAtMost
} from '../harness/report.ts';
import { startSeeded, type SeededApp } from '../harness/seed.ts';
import { signUpAndGetMail } from '../harness/visitor.ts';

const SESSIONS = 10_000;
const PAGES_PER_SECOND = 100;
// Both apps must keep up with the sign-ups, or we would measure a growing queue.
const SHARE_OF_HASH_RATE = 1 / 3;

export async function measure(lab: Lab): Promise<void> {
	// A round's 99th percentile rests on its four slowest pages, so it takes many rounds.
	const { rounds, seconds } = lab.quick ? { rounds: 1, seconds: 2 } : { rounds: 21, seconds: 4 };
	const apps: SeededApp[] = [];
	for (const contender of [pooledLucia, mailproof]) {
		const app = await startSeeded(lab, contender, SESSIONS);
		await repeat({ clients: 8, count: 500 * seconds }, () => app.signedInVisitor().openHome());
		await repeat({ clients: 8, count: 50 * seconds }, () => signUpAndGetMail(app));
		apps.push(app);
	}
	const signUpsPerSecond = Math.round(SHARE_OF_HASH_RATE * (await hashRate(2)));
	const arrivals = (perSecond: number) => ({ perSecond, count: perSecond * seconds });

	const results = await interleave(apps, rounds, async (app) => {
		const [pages] = await Promise.all([
			startAtRate(arrivals(PAGES_PER_SECOND), () => app.signedInVisitor().openHome()),
			startAtRate(arrivals(signUpsPerSecond), () => signUpAndGetMail(app))
		]);
		const times = pages.map(({ ms }) => ms);
		return { median: percentile(times, 0.5), slow: percentile(times, 0.99) };
	});

	const [pooled, ours] = results;
	printTable(
		`${PAGES_PER_SECOND} pages and ${format(signUpsPerSecond)} sign-ups a second, which is a third ` +
			`of the bare hash rate. Medians of ${rounds} rounds of ${seconds} s.`,
		['', 'median ms', '99th pct', 'its range'],
		results.map((samples, index) => [
			apps[index].name,
			medianOf(samples, 'median'),
			medianOf(samples, 'slow'),
			rangeOf(samples, 'slow')
		])
	);
	reportAtMost("Mailproof's 99th percentile over Lucia's", medianRatio(ours, pooled, 'slow'), 1);
}
