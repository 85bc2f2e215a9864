// What ought to be true of the one account. It comes from the docs, and never reads the database.
import type { Visitor } from '../../support/visitor.ts';
import type { Factor } from './factor.ts';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
const HALF_MS = 10 * MINUTE_MS;
const UNDO_MS = 72 * HOUR_MS;

/** The right of an old address to take the account back. */
export interface Undo {
	email: string;
	untilMs: number;
	/** The one that the account had when it left the address. */
	factor?: Factor;
}

export class Account {
	factor?: Factor;
	isDisabled = false;
	/** Each request is a new object, which its link refers to. */
	pendingChange?: { email: string };
	/** Each grows when the links of its kind are cancelled. */
	readonly versions = { reset: 0, signIn: 0 };
	/** A browser with a stolen cookie has the same session as the one that it came from. */
	readonly sessions = new Map<Visitor, symbol>();
	/** When each half sign-in ends. */
	readonly #halves = new Map<Visitor, number>();
	#undos: Undo[] = [];

	constructor(
		public email: string,
		public password: string | undefined
	) {}

	/** The oldest first. They don't expire while the user is disabled. */
	get undos(): Undo[] {
		return this.#undos.filter(({ untilMs }) => this.isDisabled || untilMs > Date.now());
	}

	/** Every address that can get a link to the account. */
	get addresses(): string[] {
		return [this.email, ...this.undos.map(({ email }) => email)];
	}

	isHalfIn(browser: Visitor): boolean {
		return (this.#halves.get(browser) ?? 0) > Date.now();
	}

	isHalfExpired(browser: Visitor): boolean {
		return this.#halves.has(browser) && !this.isHalfIn(browser);
	}

	/** The browser has given the password, or a sign-in link. */
	firstStep(browser: Visitor): void {
		if (this.factor) this.#halves.set(browser, Date.now() + HALF_MS);
		else this.startSession(browser);
	}

	startSession(browser: Visitor): void {
		this.#halves.delete(browser);
		this.sessions.set(browser, Symbol());
	}

	/** Whatever ends all sessions also ends half sign-ins. */
	endSessions(except?: symbol): void {
		this.#halves.clear();
		for (const [browser, session] of this.sessions) {
			if (session !== except) this.sessions.delete(browser);
		}
	}

	/** The browser gets a new session, so not even a copy of its cookie stays in. */
	leaveOnly(browser: Visitor): void {
		this.endSessions();
		this.startSession(browser);
	}

	setPassword(browser: Visitor, password: string): void {
		this.password = password;
		this.#cancelLinks();
		this.leaveOnly(browser);
	}

	setFactor(browser: Visitor, factor: Factor | undefined): void {
		this.factor = factor;
		this.leaveOnly(browser);
	}

	/** Changing back uses that address's undo link, and gives the address that is left none. */
	move(browser: Visitor, email: string): void {
		const back = this.undos.find((undo) => undo.email === email);
		if (back) this.#use(back);
		else
			this.#undos.push({ email: this.email, untilMs: Date.now() + UNDO_MS, factor: this.factor });
		this.email = email;
		this.#cancelLinks();
		this.leaveOnly(browser);
	}

	undo(browser: Visitor, undo: Undo, password: string): void {
		this.#use(undo);
		this.email = undo.email;
		this.factor = undo.factor;
		this.setPassword(browser, password);
	}

	// The operator's commands

	removeFactors(): void {
		for (const each of [this, ...this.#undos]) each.factor = undefined;
		this.endSessions();
	}

	setAddress(email: string): void {
		this.email = email;
		this.password = undefined;
		this.#undos = [];
		this.#cancelLinks();
		this.endSessions();
	}

	disable(): void {
		this.#undos = this.undos;
		this.isDisabled = true;
		this.#cancelLinks();
		this.endSessions();
	}

	enable(): void {
		this.isDisabled = false;
		for (const undo of this.#undos) undo.untilMs = Date.now() + UNDO_MS;
	}

	/** Undo links are not among these. */
	#cancelLinks(): void {
		this.versions.reset++;
		this.versions.signIn++;
		this.pendingChange = undefined;
	}

	/** Using an undo link also cancels those of later changes. */
	#use(undo: Undo): void {
		this.#undos.splice(this.#undos.indexOf(undo));
	}
}
