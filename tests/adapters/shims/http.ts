// What the platforms have in common: static files first, then a function of Request to Response.
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

interface Platform {
	staticFolder: string;
	invoke(request: Request): Promise<Response>;
	scheduled?(): Promise<void>;
}

export interface Background {
	waitUntil?(work: Promise<unknown>): void;
}

const TYPES: Record<string, string> = { '.css': 'text/css', '.svg': 'image/svg+xml' };

/** The path at which Miniflare fires a Worker's cron trigger. The other shims follow it. */
export const SCHEDULED = '/cdn-cgi/handler/scheduled';

/**
 * After the response, a real platform runs only the work that was passed to `waitUntil`. A shim
 * can't stop other work, so it logs when that work ends, and a test reads the log.
 */
export function background(): Background {
	if (process.env.NO_WAIT_UNTIL) return {};
	return { waitUntil: (work) => void work.then(() => console.log('waitUntil has ended')) };
}

export function staticFile(folder: string, request: Request): Response | undefined {
	const file = join(folder, new URL(request.url).pathname);
	if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
	return new Response(readFileSync(file), { headers: { 'content-type': TYPES[extname(file)] } });
}

export function listen({ staticFolder, invoke, scheduled }: Platform): void {
	async function answer(request: Request): Promise<Response> {
		if (scheduled && request.url.endsWith(SCHEDULED))
			return scheduled().then(() => new Response('ok'));
		return staticFile(staticFolder, request) ?? invoke(request);
	}

	createServer(async (incoming, outgoing) => {
		const { method, headers, url } = incoming;
		const body = method === 'POST' ? Buffer.concat(await incoming.toArray()) : undefined;
		const request = new Request(`http://${headers.host}${url}`, {
			method,
			headers: headers as Record<string, string>,
			body
		});
		const response = await answer(request).catch((error: unknown) => {
			console.error(error);
			return new Response(null, { status: 502 });
		});
		outgoing.writeHead(response.status, [...response.headers].flat());
		outgoing.end(Buffer.from(await response.arrayBuffer()));
	}).listen(Number(process.env.PORT), '127.0.0.1');
}
