import { readAnswer, SESSION_COOKIE, type Answer, type RawAnswer } from './answer.ts';

/** A header that is `undefined` is left out. */
export type Headers = Record<string, string | undefined>;
export type Fields = Record<string, string>;

export interface RawRequest {
	method: string;
	path: string;
	headers: Record<string, string>;
	body?: string | Uint8Array<ArrayBuffer>;
	ip?: string;
}

/** Where a browser's requests go: to the app in this process, or to a port. */
export interface Server {
	origin: string;
	respond(request: RawRequest): Promise<RawAnswer>;
}

export interface Form {
	hidden: Fields;
	/** Sends the hidden fields too. Another browser can send it, such as a twin. */
	send(fields?: Fields, browser?: Browser): Promise<Answer>;
}

/** A browser with no JavaScript. It keeps its cookies, and follows a redirect only in `open`. */
export class Browser {
	/** The session cookie, as `name=value`. */
	cookie: string | undefined;
	/** The others, as `name=value` by name. */
	otherCookies = new Map<string, string>();
	keepsCookies = true;
	/** Only the app in this process sees it. A built server sees 127.0.0.1. */
	ip: string | undefined;

	constructor(
		readonly server: Server,
		readonly headers: Headers = {}
	) {}

	get(url: string, headers?: Headers): Promise<Answer> {
		return this.send('GET', url, { headers });
	}

	post(url: string, fields: Fields = {}, headers: Headers = {}): Promise<Answer> {
		return this.send('POST', url, {
			body: String(new URLSearchParams(fields)),
			headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers }
		});
	}

	async open(url: string): Promise<Answer> {
		const answer = await this.get(url);
		return answer.location ? this.open(answer.location) : answer;
	}

	/** Opens a page and returns one of its forms. */
	async form(url: string, action = ''): Promise<Form> {
		return this.formOn(await this.open(url), action);
	}

	formOn({ url, html }: Answer, action = ''): Form {
		const actionOf = (form: string): string => form.match(/^<form[^>]* action="(.*?)"/)?.[1] ?? '';
		const form = html.match(/<form.*?<\/form>/gs)?.find((form) => actionOf(form) === action);
		if (!form) throw new Error(`${url} has no form with the action "${action}".`);
		const inputs = form.matchAll(/<input type="hidden" name="(\w+)" value="(.*?)"/g);
		const hidden = Object.fromEntries(
			[...inputs].map(([, name, value]) => [name, value.replaceAll('&amp;', '&')])
		);
		const target = action ? url.split('?')[0] + action : url;
		return {
			hidden,
			send: (fields, browser = this) => browser.post(target, { ...hidden, ...fields })
		};
	}

	/** Opens a page, sends its form, and returns the page that it ends on. */
	async fillIn(url: string, fields: Fields, action?: string): Promise<Answer> {
		const answer = await (await this.form(url, action)).send(fields);
		return answer.location ? this.open(answer.location) : answer;
	}

	/** Another browser that holds the same session cookie, and no other. */
	copy(server: Server = this.server): this {
		const Same = this.constructor as new (server: Server, headers: Headers) => this;
		return Object.assign(new Same(server, this.headers), { cookie: this.cookie, ip: this.ip });
	}

	/** This browser as it is now, for a request whose answer it will drop. */
	twin(server: Server = this.server): this {
		return Object.assign(this.copy(server), { otherCookies: new Map(this.otherCookies) });
	}

	async send(
		method: string,
		url: string,
		{ body, headers }: { body?: RawRequest['body']; headers?: Headers } = {}
	): Promise<Answer> {
		const { origin } = this.server;
		const sent = Object.entries({
			host: new URL(origin).host,
			accept: 'text/html',
			origin: method === 'POST' ? origin : undefined,
			cookie: [this.cookie, ...this.otherCookies.values()].filter(Boolean).join('; ') || undefined,
			...this.headers,
			...headers
		}).filter((header): header is [string, string] => header[1] !== undefined);
		const path = url.replace(/^https?:\/\/[^/]+/, '');
		const request = { method, path, headers: Object.fromEntries(sent), body, ip: this.ip };
		const answer = readAnswer(url, await this.server.respond(request));
		if (this.keepsCookies) for (const cookie of answer.cookies) this.#keep(cookie);
		return answer;
	}

	#keep(cookie: string): void {
		const [pair] = cookie.split(';');
		if (SESSION_COOKIE.test(pair)) this.cookie = /Max-Age=0/i.test(cookie) ? undefined : pair;
		else this.otherCookies.set(pair.split('=')[0], pair);
	}
}
