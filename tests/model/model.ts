// What ought to be true, kept from what people did and were told. It never reads the database.
import { assert, expect } from 'vitest';
import type { User } from '../../src/lib/server/auth/lucia.ts';
import type { Mail } from '../support/inbox.ts';
import type { Person } from './person.ts';
import type { Reach } from './runs.ts';

const HOUR_MS = 3_600_000;
const LIFETIME_MS = { verification: 2 * HOUR_MS, reset: HOUR_MS, undo: 72 * HOUR_MS };

/** A claim or a verified user. */
export interface Account {
	id: string;
	email: string;
	password: string;
	isVerified: boolean;
	pendingEmail?: string;
	/** Grows with each new password or address, which cancels its reset links. */
	version: number;
	undos: Undo[];
	/** Who verified it first. */
	owner?: Person;
	/** Its password has leaked, and the owner has not yet shut the thief out. */
	isExposed?: boolean;
}

/** The right of an old address to take an account back. */
interface Undo {
	account: Account;
	email: string;
	untilMs: number;
}

/** A mailed link, and what it may do. */
export type Link = Pick<Mail, 'subject' | 'code'> & {
	to: string;
	url: string;
	sentAtMs: number;
	isUsed?: boolean;
} & (
		| { kind: 'verification' }
		| { kind: 'finish'; verifications: number | undefined }
		| { kind: 'reset'; account: Account; version: number }
		| { kind: 'undo'; account: Account; undo: Undo }
	);

export type FinishLink = Extract<Link, { kind: 'finish' }>;
export type RecoveryLink = Extract<Link, { kind: 'reset' | 'undo' }>;

export class Model {
	/** Claims and verified users, by id. */
	accounts = new Map<string, Account>();

	/** How often each address has been verified. */
	verifications: Record<string, number | undefined> = {};

	constructor(readonly reach: Reach) {}

	verifiedAt(email: string): Account | undefined {
		return [...this.accounts.values()].find((each) => each.isVerified && each.email === email);
	}

	/** The addresses that can take an account back, the strongest first. */
	undosOf(account: Account): Undo[] {
		return account.undos.filter(({ untilMs }) => untilMs > Date.now());
	}

	undoFor(email: string): Undo | undefined {
		const undos = [...this.accounts.values()].flatMap((account) => this.undosOf(account));
		return undos.find((undo) => undo.email === email);
	}

	/** Notes what a message's link may do, and for how long. */
	delivered({ recipients: [to], subject, code, link: url }: Mail): Link {
		const link = { to, subject, code, url, sentAtMs: Date.now() };
		if (url.includes('/email-change-undo/')) {
			const undo = this.undoFor(to);
			assert(undo, 'an undo link goes only to an address that has the right');
			return { ...link, kind: 'undo', account: undo.account, undo };
		}
		if (subject.startsWith('No account')) {
			expect(this.verifiedAt(to), 'a finish link goes only to a free address').toBeUndefined();
			return { ...link, kind: 'finish', verifications: this.verifications[to] };
		}
		if (url.includes('/password-reset/')) {
			const account = this.verifiedAt(to);
			assert(account, 'a reset link goes only to a verified address');
			return { ...link, kind: 'reset', account, version: account.version };
		}
		return { ...link, kind: 'verification' };
	}

	signedUp(id: string, email: string, password: string): void {
		this.accounts.set(id, { id, email, password, isVerified: false, version: 0, undos: [] });
	}

	signedIn(id: string, email: string, password: string): void {
		expect(this.accounts.get(id), 'sign-in takes the password').toMatchObject({ email, password });
	}

	/** `password` was typed on the confirm page. Without one, `session` is the proof. */
	verified(
		person: Person,
		id: string,
		link: Link,
		{ password, session }: { password?: string; session?: string }
	): void {
		if (!this.accounts.has(id)) {
			assert(password !== undefined, 'only a password makes a new user');
			this.reach('a new user in place of a claim');
			this.signedUp(id, link.to, password);
		}
		const account = this.#account(id);
		this.verifications[link.to] = (this.verifications[link.to] ?? 0) + 1;
		expect(link.isUsed, 'a link is used once').toBeFalsy();
		expect(Date.now() - link.sentAtMs).toBeLessThan(LIFETIME_MS.verification);
		expect(this.verifiedAt(link.to), 'an address has one verified user').toBeUndefined();
		const reservedFor = this.undoFor(link.to)?.account ?? account;
		expect(reservedFor.id, 'an undo link reserves its address').toBe(id);
		if (!password) expect(session, 'one click takes the user’s own session').toBe(id);
		link.isUsed = true;

		if (account.isVerified) return this.#moved(account, link.to, password);
		expect(account.email).toBe(link.to);
		Object.assign(account, { isVerified: true, owner: person, isExposed: false });
		expect(password ?? account.password, 'a claim keeps its password').toBe(account.password);
		expect(person.passwords, 'the mailbox’s owner chose the password').toContain(account.password);
	}

	#moved(account: Account, email: string, password = account.password): void {
		expect(account, 'a change takes a request and the password').toMatchObject({
			pendingEmail: email,
			password
		});
		const undo = this.undoFor(email);
		if (undo) {
			this.reach('a change back to an address that could undo');
			this.#use(undo);
		} else {
			account.undos.push({ account, email: account.email, untilMs: Date.now() + LIFETIME_MS.undo });
		}
		Object.assign(account, { email, pendingEmail: undefined, version: account.version + 1 });
	}

	/** Nobody can cancel a finish link, except by verifying its address. */
	isLiveFinish({ to, verifications, sentAtMs }: FinishLink): boolean {
		const isFree = this.verifications[to] === verifications;
		return isFree && Date.now() - sentAtMs < LIFETIME_MS.verification;
	}

	/** Whether a reset or undo link must work now. If not, it must fail. */
	isLive(link: RecoveryLink): boolean {
		if (link.kind === 'undo') return this.undoFor(link.undo.email) === link.undo;
		const { account, version, sentAtMs } = link;
		const isCurrent = this.accounts.has(account.id) && account.version === version;
		return isCurrent && Date.now() - sentAtMs < LIFETIME_MS.reset;
	}

	recovered(person: Person, id: string, link: RecoveryLink, password: string): void {
		const { account } = link;
		expect(id).toBe(account.id);
		if (link.kind === 'undo') this.#use(link.undo);
		account.email = link.to;
		this.newPassword(person, account, password);
	}

	newPassword(person: Person, account: Account, password: string): void {
		Object.assign(account, { password, pendingEmail: undefined, version: account.version + 1 });
		const waysIn = [account, ...this.undosOf(account)];
		if (person === account.owner && waysIn.every(({ email }) => person.reads(email))) {
			if (account.isExposed) this.reach('a thief shut out');
			account.isExposed = false;
		}
	}

	deleted(account: Account, password: string): void {
		expect(account.password, 'deleting takes the password').toBe(password);
		expect(this.undosOf(account), 'deleting waits for every undo link').toHaveLength(0);
		this.accounts.delete(account.id);
		this.reach('a deleted account');
	}

	/** Using an undo link also cancels those of later changes. */
	#use(undo: Undo): void {
		const { undos } = undo.account;
		if (undos.splice(undos.indexOf(undo)).length > 1)
			this.reach('an undo link that cancels a later one');
	}

	/** Judges a session that `person` holds. */
	holds(person: Person, { id, email, emailVerified }: User): void {
		const account = this.#account(id);
		expect(account).toMatchObject({ email, isVerified: emailVerified });
		const hasPassword = person.passwords.includes(account.password);
		const hasMailbox = emailVerified && person.reads(email);
		expect(hasPassword || hasMailbox, 'a session takes the mailbox or the password').toBe(true);
		if (!emailVerified || person === account.owner) return;
		expect(account.isExposed, 'only a leaked password lets anyone else in').toBe(true);
		this.reach('a thief inside');
	}

	#account(id: string): Account {
		const account = this.accounts.get(id);
		assert(account, 'a session belongs to an account that somebody made');
		return account;
	}
}
