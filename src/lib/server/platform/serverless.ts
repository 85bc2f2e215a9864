// A function, a Worker, or a platform that we don't know. Nothing may outlive a request,
// so there are no timers and no shared client.
import { doDueWork } from '../background';
import { readConfig, type Config, type Env } from '../config';
import { migrate } from '../db/migrate';
import { connectToServer } from '../db/libsql-server';
import { SetupError } from '../errors';
import { checkLanguages } from '../languages';
import { log } from '../log';
import { checkTransportOption, usesInbox } from '../mail/sender';
import type { Options } from '../options';
import { createServices, type Services } from '../services';
import type { Runtime } from './runtime';

type ExecutionContext = App.Platform['ctx'];

// workerd never clears a socket's first timeout, so the limit for connecting also limits the whole
// send. 25 s leaves time to record the outcome within the 30 s of Cloudflare's waitUntil.
const SMTP_CONNECT_TIMEOUT_MS = 25_000;

export async function start(options: Options): Promise<Runtime> {
	let config: Config | undefined;
	let isMigrated = false;

	return {
		async open(platform) {
			// We read the settings here, because an error at start-up would crash the platform's loader.
			// SvelteKit 3 hides the variables that an app has not declared, so we don't ask it for them.
			config ??= readServerlessConfig({ ...process.env, ...platform?.env }, options);
			const connection = connectToServer(config.databaseUrl, config.databaseAuthToken);
			let hasMail = false;
			const services = await createServices(config, connection, () => (hasMail = true), options);
			return {
				services,
				// In a Worker, one request can't wait for another's promise. So every request checks the
				// migrations until one check has finished.
				ready: isMigrated ? undefined : migrate(connection).then(() => void (isMigrated = true)),
				async finish() {
					if (!hasMail) return;
					const background = platform?.ctx ?? platform?.context ?? vercelContext();
					if (background?.waitUntil) background.waitUntil(doDueWork(services, { rounds: 1 }));
					else await doDueWork(withoutDnsCheck(services), { rounds: 1 });
				}
			};
		}
	};
}

/** Without `waitUntil`, the visitor waits for the mail. They should not wait for DNS too. */
function withoutDnsCheck(services: Services): Services {
	return { ...services, config: { ...services.config, dnsCheck: false } };
}

function readServerlessConfig(env: Env, options: Options): Config {
	const config = readConfig(env);
	if (config.databaseUrl.startsWith('file:')) {
		throw new SetupError('DATABASE_URL must name a libSQL server: this platform keeps no files.');
	}
	checkTransportOption(config, options);
	checkLanguages(config, options);
	if (usesInbox(config, options)) {
		throw new SetupError('SMTP_URL is required, or MAIL_URL: this platform has no built-in inbox.');
	}
	if (!config.cronSecret) {
		const message = 'CRON_SECRET is not set, so /cron can’t retry mail or sweep expired rows.';
		log('warn', 'settings', { message });
	}
	if (!config.smtpUrl) return config;
	const smtpUrl = new URL(config.smtpUrl);
	for (const name of ['dnsTimeout', 'connectionTimeout']) {
		if (!smtpUrl.searchParams.has(name))
			smtpUrl.searchParams.set(name, `${SMTP_CONNECT_TIMEOUT_MS}`);
	}
	return { ...config, smtpUrl: smtpUrl.href };
}

/** Vercel's adapter passes no `platform`. This is where `@vercel/functions` finds `waitUntil` too. */
function vercelContext(): ExecutionContext {
	const store: { get?(): ExecutionContext } | undefined = Reflect.get(
		globalThis,
		Symbol.for('@vercel/request-context')
	);
	return store?.get?.();
}
