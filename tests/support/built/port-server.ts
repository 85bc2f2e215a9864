import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { request as requestOverTls } from 'node:https';
import type { Server } from '../browser.ts';

/**
 * `origin` is what a browser believes. `port` is where its requests really go: over TLS, if there
 * is a certificate to trust.
 */
export function serverAt(origin: string, port: number, ca?: Buffer): Server {
	const send = ca ? requestOverTls : request;
	return {
		origin,
		async respond({ method, path, headers, body }) {
			const options = { method, path, headers, host: '127.0.0.1', port, agent: false, ca };
			const response = await new Promise<IncomingMessage>((resolve, reject) => {
				send(options, resolve).on('error', reject).end(body);
			});
			const html = Buffer.concat(await response.toArray()).toString();
			return { status: response.statusCode ?? 0, headers: response.headers, html };
		}
	};
}

/** Returns once the server has a form's headers. `finish` sends the body, and returns the status. */
export async function beginPost(
	{ origin, port }: { origin: string; port: number },
	path: string,
	body: string
): Promise<{ finish(): Promise<number> }> {
	const headers = {
		origin,
		accept: 'text/html',
		'content-type': 'application/x-www-form-urlencoded',
		expect: '100-continue'
	};
	const begun = request({ method: 'POST', host: '127.0.0.1', port, agent: false, path, headers });
	await once(begun, 'continue');
	return { finish: async () => (await once(begun.end(body), 'response'))[0].resume().statusCode };
}
