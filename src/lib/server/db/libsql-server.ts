import { createClient } from '@libsql/client/http';
import { DATABASE_TIMEOUT_MS, retryWhileLocked, type Connection } from './client';

/** Turso's newer engine speaks the same protocol, but the client does not know its scheme. */
export function asLibsqlUrl(url: string): string {
	return url.replace(/^turso:/i, 'libsql:');
}

/** Turso or any other libSQL server. Each call is one HTTP request, so there is nothing to reopen. */
export function connectToServer(url: string, authToken: string | undefined): Connection {
	const client = createClient({
		url: asLibsqlUrl(url),
		authToken,
		// The default of 20 would queue calls, and time spent in that queue has no bound.
		concurrency: Number.MAX_SAFE_INTEGER,
		fetch: (request: Request) =>
			fetch(request, { signal: AbortSignal.timeout(DATABASE_TIMEOUT_MS) })
	});

	return {
		execute: (statement) => retryWhileLocked(() => client.execute(statement)),
		batch: (statements) => retryWhileLocked(() => client.batch(statements, 'write')),
		migrate: (statements) => retryWhileLocked(() => client.migrate(statements)),
		readRow: async (sql, args) =>
			(await retryWhileLocked(() => client.execute({ sql, args }))).rows[0],
		close: () => client.close()
	};
}
