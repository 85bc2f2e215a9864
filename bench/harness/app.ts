import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Pool, type Dispatcher } from 'undici';
import { freePort } from '../../tests/support/port.ts';
import { LOOPBACK, startChild, type Child } from './child.ts';
import { mailproof, SECRET_KEY, type Contender } from './contenders.ts';
import type { Lab } from './lab.ts';
import type { Mailbox } from './mailbox.ts';
import { BENCH, PROBE } from './prepare.ts';
import type { Usage } from './probe.ts';

const REQUEST_TIMEOUT_MS = 60_000;

/** A contender's running server. */
export interface App {
	name: string;
	origin: string;
	databaseUrl: string;
	mailbox: Mailbox;
	request(options: Dispatcher.RequestOptions): Promise<Dispatcher.ResponseData>;
	usage(): Promise<Usage>;
	lastOutput(): string;
	start(): Promise<void>;
	stop(): Promise<void>;
}

/** Starts a contender's build. It gets a new database file, unless `databaseUrl` is given. */
export async function startApp(lab: Lab, contender: Contender, databaseUrl?: string): Promise<App> {
	const directory = lab.makeDirectory();
	const port = await freePort();
	const origin = `http://${LOOPBACK}:${port}`;
	databaseUrl ??= pathToFileURL(join(directory, 'app.db')).href;
	const env = {
		NODE_ENV: 'production',
		ORIGIN: origin,
		HOST: LOOPBACK,
		PORT: String(port),
		DATABASE_URL: databaseUrl,
		SMTP_URL: lab.mailbox.url + (contender.smtpOptions ?? ''),
		SECRET_KEY,
		ADDRESS_HEADER: 'x-forwarded-for',
		XFF_DEPTH: '1',
		SIGN_IN_BY_LINK: 'true',
		// With the default of 5 s, a stalled server may close a connection just as it is reused.
		KEEP_ALIVE_TIMEOUT: '3600',
		...contender.env
	};
	const args = ['--import', pathToFileURL(PROBE).href, join(contender.build, 'index.js')];
	if (lab.profile && contender === mailproof) {
		args.unshift('--cpu-prof', `--cpu-prof-dir=${join(BENCH, 'profiles', lab.name)}`);
	}

	let child: Child;
	let pool: Pool;
	const app: App = {
		name: contender.name,
		origin,
		databaseUrl,
		mailbox: lab.mailbox,
		request: (options) => pool.request(options),
		usage: () => child.usage(),
		lastOutput: () => child.lastOutput(),
		async start() {
			const readyUrl = `${origin}/login`;
			const command = process.execPath;
			child = await startChild({ command, args, directory, env, readyUrl, ipc: true });
			pool = new Pool(origin, { headersTimeout: REQUEST_TIMEOUT_MS });
		},
		async stop() {
			await pool.destroy();
			await child.stop();
		}
	};
	await app.start();
	lab.onEnd(app.stop);
	return app;
}
