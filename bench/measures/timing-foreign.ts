// The second half of `timing`: failed sign-ins after an import of many formats and costs.
import { createClient } from '@libsql/client';
import { importHash } from '../../src/lib/server/auth/foreign-hash.ts';
import { mailproof } from '../harness/contenders.ts';
import type { Lab } from '../harness/lab.ts';
import { medianOf, medianRatio, printTable, reportAtMost } from '../harness/report.ts';
import { startSeeded } from '../harness/seed.ts';
import { newAddress, Visitor, WRONG_PASSWORD, type Answer } from '../harness/visitor.ts';

// Only wrong passwords are tried, so each hash needs no more than the right shape.
const argon2id = (cost: string) => `$argon2id$v=19$${cost}$${'A'.repeat(22)}$${'A'.repeat(43)}`;
const bcrypt = (cost: string) => `$2b$${cost}$${'.'.repeat(53)}`;
const django = (rounds: number) => `pbkdf2_sha256$${rounds}$salt$${'A'.repeat(43)}=`;
const scrypt = (version: string) => `${version}:${'0'.repeat(32)}:${'0'.repeat(128)}`;

const HASHES: Record<string, string> = {
	'Argon2id, 19 MiB': argon2id('m=19456,t=2,p=1'),
	'Argon2id, 46 MiB': argon2id('m=47104,t=1,p=1'),
	'Argon2id, 4 lanes': argon2id('m=65536,t=3,p=4'),
	'bcrypt 8': bcrypt('08'),
	'bcrypt 10': bcrypt('10'),
	'scrypt, r=8': scrypt('s1'),
	'scrypt, r=16': scrypt('s2'),
	'PBKDF2, 36,000': django(36_000),
	'PBKDF2, 260,000': django(260_000)
};
const OURS = 'our own';
const UNKNOWN = 'unknown address';
// Normalisation changes the second, so some formats try it twice.
const PASSWORDS = [WRONG_PASSWORD, `${WRONG_PASSWORD} \ufb01`];

export async function measureForeignHashes(lab: Lab): Promise<void> {
	const tries = lab.quick ? 9 : 30;
	const kinds = [UNKNOWN, OURS, ...Object.keys(HASHES)];
	const app = await startSeeded(lab, mailproof, kinds.length * tries);
	// Each address gets one try of each password, so that no rate limit applies.
	const rounds = Array.from({ length: tries }, (_, round) =>
		kinds.map((kind, index) => ({
			kind,
			email:
				kind === UNKNOWN ? newAddress() : app.signedInVisitor(round * kinds.length + index).email
		}))
	);
	await storeHashes(app.databaseUrl, rounds.flat());

	const results: (Answer & { kind: string; password: string })[] = [];
	for (const round of rounds) {
		for (const password of PASSWORDS) {
			for (const { kind, email } of shuffled(round)) {
				results.push({ ...(await new Visitor(app, email).signIn(password, 400)), kind, password });
			}
		}
	}

	const triesOf = (kind: string, password: string) =>
		results.filter((result) => result.kind === kind && result.password === password);
	const median = (kind: string, password: string) => medianOf(triesOf(kind, password), 'ms');
	// Round by round, because the machine's speed drifts over these minutes.
	const percent = (kind: string, password: string) =>
		Math.abs(medianRatio(triesOf(kind, password), triesOf(UNKNOWN, password), 'ms') - 1) * 100;
	printTable(
		`Medians of ${tries} failed sign-ins each, while all these imported hashes remain.`,
		['', 'plain, ms', 'difference, %', 'Unicode, ms', 'difference, %'],
		kinds.map((kind) => [
			kind,
			...PASSWORDS.flatMap((password) => [median(kind, password), percent(kind, password)])
		])
	);
	const percents = kinds.flatMap((kind) => PASSWORDS.map((password) => percent(kind, password)));
	reportAtMost('the largest difference after an import, in percent,', Math.max(...percents), 10);
}

async function storeHashes(url: string, users: { kind: string; email: string }[]): Promise<void> {
	const db = createClient({ url });
	for (const { kind, email } of users.filter(({ kind }) => kind in HASHES)) {
		const result = importHash(HASHES[kind], { isLuciaV2: false });
		if ('problem' in result) throw new Error(`The hash "${kind}" is ${result.problem}`);
		await db.execute('UPDATE user SET password_hash = ? WHERE email = ?', [result.stored, email]);
	}
	db.close();
}

function shuffled<Item>(items: Item[]): Item[] {
	return items
		.map((item) => ({ item, place: Math.random() }))
		.sort((a, b) => a.place - b.place)
		.map(({ item }) => item);
}
