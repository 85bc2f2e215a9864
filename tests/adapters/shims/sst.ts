// Stands in for a Lambda function URL: serves the bundle in the folder that is given as the argument.
import { join } from 'node:path';
import { listen } from './http.ts';

interface Result {
	statusCode: number;
	headers: Record<string, string>;
	cookies?: string[];
	body: string;
}

const output = process.argv[2];
const { handler }: { handler(event: object): Promise<Result> } = await import(
	join(output, 'bundle.mjs')
);

async function invoke(request: Request): Promise<Response> {
	const { pathname, search } = new URL(request.url);
	const { cookie, 'x-source-ip': sourceIp, ...headers } = Object.fromEntries(request.headers);
	const result = await handler({
		version: '2.0',
		rawPath: pathname,
		rawQueryString: search.slice(1),
		headers,
		cookies: cookie?.split('; '),
		requestContext: { http: { method: request.method, sourceIp: sourceIp ?? '127.0.0.1' } },
		body: Buffer.from(await request.arrayBuffer()).toString('base64'),
		isBase64Encoded: true
	});
	const response = new Response(result.body || null, {
		status: result.statusCode,
		headers: result.headers
	});
	for (const cookie of result.cookies ?? []) response.headers.append('set-cookie', cookie);
	return response;
}

listen({ staticFolder: join(output, 'static'), invoke });
