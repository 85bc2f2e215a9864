import type { InValue, ResultSet } from '@libsql/client';
import type { Answer, RawAnswer } from './answer.ts';
import type { Headers, RawRequest, Server } from './browser.ts';
import type { Inbox, Mail } from './inbox.ts';
import { PASSWORD } from './people.ts';
import { Visitor } from './visitor.ts';

export type DatabaseKind = 'file' | 'sqld';
export type Row = Record<string, unknown>;
export type Dump = Record<string, Row[]>;

export interface Duration {
	seconds?: number;
	minutes?: number;
	hours?: number;
	days?: number;
}

export const SECRET_KEY = 'a key that is used only by these tests';

/** What a test can do with the app, whether it runs in this process or as a built server. */
export abstract class App implements Server {
	constructor(
		readonly origin: string,
		readonly inbox: Inbox
	) {}

	/** All that the app has logged. */
	abstract get log(): string;
	abstract logged(text: string): Promise<void>;
	abstract respond(request: RawRequest): Promise<RawAnswer>;
	abstract close(): Promise<void>;

	protected abstract execute(statement: { sql: string; args: InValue[] }): Promise<ResultSet>;
	protected abstract passSeconds(seconds: number): void | Promise<void>;
	/** Lets the sender work until `ask` has an answer. */
	protected abstract untilSent<Value>(
		what: string,
		ask: () => Promise<Value | false>
	): Promise<Value>;

	// Visitors

	/** A new browser with no cookies. */
	stranger(headers?: Headers, server: Server = this): Visitor {
		return new Visitor(server, headers);
	}

	/** A new browser that has just signed up, and so holds a claim: an unverified sign-up. */
	signUp(email: string, password = PASSWORD): Promise<Visitor> {
		return this.#after((visitor) => visitor.signUp(email, password));
	}

	/** A new browser that has just signed in. */
	signIn(email: string, password = PASSWORD): Promise<Visitor> {
		return this.#after((visitor) => visitor.signIn(email, password));
	}

	/** A new browser that has signed up and clicked its link. */
	async verifiedUser(email: string, password = PASSWORD): Promise<Visitor> {
		const visitor = await this.signUp(email, password);
		const { link } = await this.inbox.next(email, /Verify your email/);
		// Wait until the send is recorded, because verifying deletes mail that is still queued.
		await this.mailTried();
		succeeded(await visitor.get(link));
		return visitor;
	}

	/** Asks for a reset from a new browser, and returns the mail that answers it. */
	async resetMail(email: string, subject = /Reset/): Promise<Mail> {
		succeeded(await this.stranger().askForReset(email));
		return this.inbox.next(email, subject);
	}

	/** Asks for a change of address, and returns the next mail to the new one. */
	async changeMail(visitor: Visitor, email: string, password = PASSWORD): Promise<Mail> {
		this.inbox.markRead(email);
		succeeded(await visitor.askToChange(email, password));
		return this.inbox.next(email);
	}

	/** Asks for a change of address, and clicks its link. */
	async changeAddress(visitor: Visitor, email: string, password = PASSWORD): Promise<void> {
		succeeded(await visitor.askToChange(email, password));
		succeeded(await visitor.get((await this.inbox.next(email, /Verify your new/)).link));
	}

	/** The mail with an undo link, which an address gets when its account leaves it. */
	undoMail(email: string): Promise<Mail> {
		return this.inbox.next(email, /address was changed/);
	}

	// Time and mail

	async passTime({ seconds = 0, minutes = 0, hours = 0, days = 0 }: Duration): Promise<void> {
		await this.passSeconds(seconds + 60 * (minutes + 60 * (hours + 24 * days)));
	}

	/** Waits until no mail is queued, so that what has not arrived by then never will. */
	async outboxEmptied(): Promise<void> {
		await this.untilSent('the outbox to empty', async () => !(await this.hasQueuedMail()));
	}

	/** Waits until every mail has had its first attempt, and returns how each stands. */
	mailTried(): Promise<Row[]> {
		return this.untilSent('an attempt at every mail', async () => {
			const rows = await this.rows(
				`select status, reply from outbox where kind <> 'event' order by id`
			);
			return rows.every(({ reply }) => reply !== null) && rows;
		});
	}

	protected async hasQueuedMail(): Promise<boolean> {
		const sql = "select 1 from outbox where status = 'queued' and kind <> 'event' limit 1";
		return (await this.rows(sql)).length > 0;
	}

	// The database

	async rows(sql: string, ...args: InValue[]): Promise<Row[]> {
		return (await this.execute({ sql, args })).rows.map((row) => ({ ...row }));
	}

	/** Every row of these tables, or of all. */
	async dump(tables?: string[]): Promise<Dump> {
		const dump: Dump = {};
		for (const table of tables ?? (await this.tables())) {
			dump[table] = await this.rows(`select * from "${table}"`);
		}
		return dump;
	}

	async isVerified(email: string): Promise<boolean> {
		const rows = await this.rows('select 1 from user where email = ? and email_verified', email);
		return rows.length > 0;
	}

	protected async tables(): Promise<string[]> {
		const rows = await this.rows("select name from sqlite_master where type = 'table'");
		return rows.map(({ name }) => String(name));
	}

	async #after(step: (visitor: Visitor) => Promise<Answer>): Promise<Visitor> {
		const visitor = this.stranger();
		succeeded(await step(visitor));
		return visitor;
	}
}

function succeeded({ status, text }: Answer): void {
	if (status !== 302) throw new Error(`A step before the test was answered ${status}: ${text}`);
}
