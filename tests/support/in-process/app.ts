import type { InStatement, ResultSet } from '@libsql/client';
import type { SMTPServerOptions } from 'smtp-server';
import { expect, vi } from 'vitest';
import type { Session, User } from '../../../src/lib/server/auth/lucia.ts';
import { validateSession } from '../../../src/lib/server/auth/session.ts';
import type { SignedIn, Visitor as Asker } from '../../../src/lib/server/auth/visitor.ts';
import { readConfig } from '../../../src/lib/server/config.ts';
import type { Connection } from '../../../src/lib/server/db/client.ts';
import { runDueEvents } from '../../../src/lib/server/events/run.ts';
import { deliver } from '../../../src/lib/server/mail/deliver.ts';
import { leaseDueMail, type LeasedRow } from '../../../src/lib/server/mail/outbox.ts';
import { createTransport, sendDueMail } from '../../../src/lib/server/mail/sender.ts';
import type { Transport } from '../../../src/lib/server/mail/transport.ts';
import type { Options } from '../../../src/lib/server/options.ts';
import { createServices, type Services } from '../../../src/lib/server/services.ts';
import type { RawAnswer } from '../answer.ts';
import { App, SECRET_KEY, type DatabaseKind, type Dump } from '../app.ts';
import type { Headers, RawRequest } from '../browser.ts';
import { Inbox, type Mail } from '../inbox.ts';
import type { Env } from '../process.ts';
import type { Visitor } from '../visitor.ts';
import { createTestDatabase, type TestDatabase } from './database.ts';
import { respond } from './sveltekit.ts';

/** For `dump`. A refused request still counts towards its rate limits. */
export const ALL_BUT_LIMITS = ['user', 'session', 'email_verification_token', 'outbox', 'activity'];

/** What `src/hooks.server.ts` passes. It can't reach a test's services, so they get a copy. */
const OWN_OPTIONS: Options = { access: { '/': 'home' }, wholeSite: true };

export interface InProcessOptions {
	database?: DatabaseKind;
	smtp?: SMTPServerOptions;
	/** Added to what this repository passes to `mailproof()`. */
	options?: Options;
}

export interface Race<Value> {
	request(): Promise<Value>;
	rival(): Promise<unknown>;
	/** The tables that the request must leave alone. */
	tables?: string[];
}

/**
 * The app's source, with a real database and a real mail server. The test is in charge of the rest:
 * the clock stands at the start of 2030 until `passTime`, and mail goes when the test asks for it.
 */
export class InProcessApp extends App {
	readonly connection: Connection;
	#transport: Transport;
	#logSpy = vi.spyOn(console, 'log').mockImplementation(() => {});
	#strangers = 0;
	#beforeBatch: ((statements: InStatement[]) => Promise<void>) | undefined;

	private constructor(
		readonly services: Services,
		inbox: Inbox,
		readonly database: TestDatabase
	) {
		super(services.config.origin, inbox);
		this.connection = database.connection;
		this.#transport = createTransport(services.config, services.options);
		inbox.wait = (what, find) => this.untilSent(what, async () => find() ?? false);
		vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01T00:00:00Z') });
	}

	static async start(env: Env = {}, options: InProcessOptions = {}): Promise<InProcessApp> {
		const inbox = await Inbox.open(options.smtp);
		const database = await createTestDatabase(options.database ?? 'file');
		const config = readConfig({
			ORIGIN: 'http://localhost',
			SMTP_URL: inbox.url,
			SECRET_KEY,
			...env
		});
		const batch: Connection['batch'] = async (statements) => {
			await app.#beforeBatch?.(statements);
			return app.connection.batch(statements);
		};
		const connection = { ...database.connection, batch };
		const allOptions = { ...OWN_OPTIONS, ...options.options };
		const services = await createServices(config, connection, () => {}, allOptions);
		const app: InProcessApp = new InProcessApp(services, inbox, database);
		return app;
	}

	async close(): Promise<void> {
		vi.useRealTimers();
		this.#transport.close();
		await Promise.all([this.inbox.stop(), this.database.remove()]);
		this.#logSpy.mockRestore();
	}

	respond(request: RawRequest): Promise<RawAnswer> {
		return respond(this.services, request);
	}

	get log(): string {
		return this.#logSpy.mock.calls.map(([line]) => `${line}\n`).join('');
	}

	async logged(text: string): Promise<void> {
		expect(this.log).toContain(text);
	}

	// Visitors

	/** A new browser, on a network of its own. */
	override stranger(headers?: Headers): Visitor {
		const number = ++this.#strangers;
		return this.strangerAt(`10.0.${number >> 8}.${number & 255}`, headers);
	}

	strangerAt(ip: string, headers?: Headers): Visitor {
		return Object.assign(super.stranger(headers), { ip });
	}

	/** The user or claim that this browser is signed in as, or null. */
	async userOf(visitor: Visitor): Promise<User | null> {
		return (await this.asFlowsSee(visitor)).user;
	}

	async sessionOf(visitor: Visitor): Promise<Session | null> {
		return (await this.asFlowsSee(visitor)).session;
	}

	/** Calls a flow with no request. Use it only for what no request can reach, or no page shows. */
	async call<Args extends unknown[], Value>(
		visitor: Visitor,
		flow: (services: Services, visitor: SignedIn, ...args: Args) => Promise<Value>,
		...args: Args
	): Promise<Value> {
		return flow(this.services, (await this.asFlowsSee(visitor)) as SignedIn, ...args);
	}

	async asFlowsSee({ cookie = '', ip = '' }: Visitor): Promise<Asker> {
		const signedIn = await validateSession(this.services.auth, cookie.split('=')[1] ?? '');
		return { ip, userAgent: '', ...signedIn };
	}

	// Mail

	/** Mail that was queued earlier goes first, so that it is not taken for the new one. */
	override async changeMail(visitor: Visitor, email: string, password?: string): Promise<Mail> {
		await this.sendMail();
		return super.changeMail(visitor, email, password);
	}

	/** Sends all that is due, or these rows, oldest first. Returns the messages that arrived. */
	async sendMail(rows?: LeasedRow[]): Promise<Mail[]> {
		const before = this.inbox.mails.length;
		const due = rows ?? (await this.leaseMail());
		for (const row of due.toSorted((a, b) => a.id - b.id)) {
			await deliver(this.services, this.#transport, row);
		}
		// A probe that got through has ended a pause, so more may be due behind it.
		if (!rows && due[0]?.isProbe) await this.sendMail();
		return this.inbox.mails.slice(before);
	}

	/** Takes what is due, as a sender does before it sends. */
	leaseMail(): Promise<LeasedRow[]> {
		return leaseDueMail(this.services.db, 1000);
	}

	/** Runs the real sender once, as `/cron` does: several at a time. Counts its attempts. */
	runSender(): Promise<number> {
		return sendDueMail(this.services, { rounds: 10 });
	}

	/** Runs the app's handlers for all events that are due. Counts the attempts. */
	runEvents(): Promise<number> {
		return runDueEvents(this.services, { rounds: 100 });
	}

	// Races

	/**
	 * Runs all of `rival` between the reads of `request` and its commit.
	 * `before` is what was stored as the commit began, and `after` what the request left.
	 */
	async race<Value>({
		request,
		rival,
		tables = ALL_BUT_LIMITS
	}: Race<Value>): Promise<{ answer: Value; before: Dump; after: Dump }> {
		let before: Dump | undefined;
		this.#beforeBatch = async (statements) => {
			if (!isCommit(statements)) return;
			this.#beforeBatch = undefined;
			await rival();
			before = await this.dump(tables);
		};
		const answer = await request();
		if (!before) throw new Error('The rival did not finish, so there was no race.');
		return { answer, before, after: await this.dump(tables) };
	}

	protected execute(statement: InStatement): Promise<ResultSet> {
		return this.connection.execute(statement);
	}

	protected passSeconds(seconds: number): void {
		vi.setSystemTime(Date.now() + 1000 * seconds);
	}

	/** Nothing happens here by itself, so what is missing after one round of sending stays missing. */
	protected async untilSent<Value>(
		what: string,
		ask: () => Promise<Value | false>
	): Promise<Value> {
		await this.sendMail();
		const answer = await ask();
		if (answer === false) throw new Error(`All due mail was tried. Still waiting for ${what}.`);
		return answer;
	}
}

/** A call of `commit` that has conditions, other than the rate limiter's. */
function isCommit(statements: InStatement[]): boolean {
	const [first, second = ''] = statements.map((it) => (typeof it === 'string' ? it : it.sql));
	return first.includes('"precondition"') && !second.startsWith('insert into "rate_limit"');
}
