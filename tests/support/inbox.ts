import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { freePort } from './port.ts';
import { until } from './wait.ts';

export type Mail = ParsedMail & {
	subject: string;
	raw: Buffer;
	recipients: string[];
	links: string[];
	/** The first link, and the token in it if it has one. */
	link: string;
	token: string | undefined;
	code: string | undefined;
};

/** Asks `find` until it has a mail. An app replaces it, since it knows whether more mail is coming. */
type Wait = (what: string, find: () => Mail | undefined) => Promise<Mail>;

/** A real mail server, and all that it has received. */
export class Inbox {
	mails: Mail[] = [];
	wait: Wait = until;

	// A test sets these to delay a step, or to refuse it with `smtpError`.
	onSender: (address: string) => unknown = () => {};
	onRecipient: (address: string) => unknown = () => {};
	onMessage: (mail: Mail) => unknown = () => {};

	#read = new Set<Mail>();
	#server: SMTPServer | undefined;

	private constructor(
		readonly port: number,
		private readonly options: SMTPServerOptions
	) {}

	/** `options` are smtp-server's own, for TLS and logins. */
	static async open(options: SMTPServerOptions = {}): Promise<Inbox> {
		const inbox = new Inbox(await freePort(), options);
		await inbox.start();
		return inbox;
	}

	get url(): string {
		return `smtp://127.0.0.1:${this.port}`;
	}

	to(address: string): Mail[] {
		return this.mails.filter((mail) => mail.recipients.includes(address));
	}

	/** The oldest message to this address, with such a subject, that the test has not read yet. */
	async next(address: string, subject = /./): Promise<Mail> {
		const mail = await this.wait(`mail to ${address} about ${subject}`, () =>
			this.to(address).find((mail) => !this.#read.has(mail) && subject.test(mail.subject))
		);
		this.#read.add(mail);
		return mail;
	}

	/** Makes `next` pass over all that this address has received so far. */
	markRead(address: string): void {
		for (const mail of this.to(address)) this.#read.add(mail);
	}

	start(): Promise<void> {
		const step = (work: () => unknown, done: (error?: Error) => void): void =>
			void Promise.resolve()
				.then(work)
				.then(() => done(), done);
		const server = new QuickSmtpServer({
			disableReverseLookup: true,
			authOptional: true,
			disabledCommands: ['STARTTLS'],
			closeTimeout: 1,
			onMailFrom: ({ address }, _, done) => step(() => this.onSender(address), done),
			onRcptTo: ({ address }, _, done) => step(() => this.onRecipient(address), done),
			onData: (stream, { envelope }, done) => {
				const recipients = envelope.rcptTo.map(({ address }) => address);
				step(() => this.#receive(stream, recipients), done);
			},
			...this.options
		});
		// Tests kill the app in the middle of a conversation.
		server.on('error', () => {});
		this.#server = server;
		return new Promise((resolve) => server.listen(this.port, '127.0.0.1', resolve));
	}

	stop(): Promise<void> {
		return new Promise((resolve) => this.#server?.close(() => resolve()));
	}

	async #receive(stream: Readable, recipients: string[]): Promise<void> {
		const raw = Buffer.concat(await stream.toArray());
		const parsed = await simpleParser(raw, { skipTextToHtml: true });
		const { text = '', subject = '' } = parsed;
		const links = text.match(/^https?:\S+$/gm) ?? [];
		const [link = ''] = links;
		const token = link.match(/\/([a-z2-7]{40})$/)?.[1];
		const code = text.match(/^(\d{8}|\d{12})$/m)?.[0];
		const mail = { ...parsed, subject, raw, recipients, links, link, token, code };
		await this.onMessage(mail);
		this.mails.push(mail);
	}
}

/** smtp-server waits 100 ms before it greets, to catch spammers. That would be most of a test. */
class QuickSmtpServer extends SMTPServer {
	override connect(socket: Socket, options?: Parameters<SMTPServer['connect']>[1]): void {
		super.connect(socket, options);
		// A TLS connection is not ready to be greeted yet.
		if (this.options.secure) return;
		const connection = [...this.connections].at(-1);
		if (!connection) return;
		connection.connectionReady();
		connection.connectionReady = () => {};
	}
}

export function smtpError(responseCode: number, message: string): Error {
	return Object.assign(new Error(message), { responseCode });
}

/** For `onSender`, `onRecipient` or `onMessage`. */
export function refuseWith(responseCode: number, message: string): () => Promise<never> {
	return () => Promise.reject(smtpError(responseCode, message));
}
