// A mock of Resend, Postmark and Amazon SES on loopback. It is written from their published
// descriptions, and not from their real answers.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import type { Env } from './process.ts';

export const PROVIDERS = ['resend', 'postmark', 'ses'] as const;
export type ProviderName = (typeof PROVIDERS)[number];

export const KEYS = { resend: 're_Key_9', postmark: 'Token-9', ses: 'Se/cr+et9' };

interface Reply {
	status: number;
	body?: object | string;
	headers?: Record<string, string>;
}

interface Offer {
	method?: string;
	path?: string;
	headers: IncomingHttpHeaders;
	body: unknown;
	to: string;
	link: string;
	code?: string;
}

export interface MockProvider {
	/** The settings that make an app send here. */
	env: Env;
	url: string;
	/** Every request, whatever the reply was. */
	offers: Offer[];
	/** A test sets this to refuse or to delay. With no reply, the mail is accepted. */
	onOffer(offer: Offer): Reply | undefined | Promise<Reply | undefined>;
	stop(): void;
}

const ACCEPTED = {
	resend: { id: 'id-1' },
	postmark: { ErrorCode: 0, Message: 'OK', MessageID: 'id-1' },
	ses: { MessageId: 'id-1' }
};

export const hang = (): Promise<never> => new Promise(() => {});

export async function startProvider(name: ProviderName): Promise<MockProvider> {
	const server = createServer(async (request, response) => {
		const { method, url: path, headers } = request;
		const offer = { method, path, headers, ...readMail(await readText(request)) };
		mock.offers.push(offer);
		const reply = (await mock.onOffer(offer)) ?? { status: 200, body: ACCEPTED[name] };
		const { status, body = {} } = reply;
		response.writeHead(status, reply.headers);
		response.end(typeof body === 'string' ? body : JSON.stringify(body));
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
	const account = name === 'ses' ? `AKID:${KEYS.ses}@eu-west-1` : KEYS[name];
	const mock: MockProvider = {
		env: { SMTP_URL: undefined, MAIL_URL: `${name}://${account}?endpoint=${url}` },
		url,
		offers: [],
		onOffer: () => undefined,
		stop: () => server.close().closeAllConnections()
	};
	onTestFinished(mock.stop);
	return mock;
}

function readMail(json: string): Pick<Offer, 'body' | 'to' | 'link' | 'code'> {
	const body = JSON.parse(json || '{}');
	const text: string = body.text ?? body.TextBody ?? body.Content?.Simple.Body.Text.Data ?? '';
	return {
		body,
		to: String(body.to ?? body.To ?? body.Destination?.ToAddresses),
		link: text.match(/^https?:\S+$/m)?.[0] ?? '',
		code: text.match(/^\d{8}$/m)?.[0]
	};
}
