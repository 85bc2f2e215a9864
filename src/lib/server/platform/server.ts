// A long-lived process: one connection, and timers for retries and the sweep.
import { TimeSpan } from 'oslo';
import { isEmbedded } from '../../site';
import { startBackground } from '../background';
import { readConfig, type Config } from '../config';
import type { Connection } from '../db/client';
import { connectToFile } from '../db/file';
import { migrate } from '../db/migrate';
import { connectToServer } from '../db/libsql-server';
import { SetupError, unwrap } from '../errors';
import { sweep } from '../flows/operator/sweep';
import { checkLanguages } from '../languages';
import { log, printable } from '../log';
import { checkTransportOption } from '../mail/sender';
import type { Options } from '../options';
import { createServices } from '../services';
import { loadEnvironment } from './environment';
import type { Runtime } from './runtime';

const SWEEP_EVERY = new TimeSpan(10, 'm');

const running = globalThis as { stopMailproof?: () => Promise<void> };

/** Runs before the adapter, which reads ORIGIN and PORT as soon as it loads. */
export function prepare(): void {
	try {
		readConfig(loadEnvironment({ isEmbedded }));
	} catch (error) {
		exitWithError(error);
	}
	// adapter-node emits this on SIGTERM or SIGINT, once the requests under way are answered.
	process.once('sveltekit:shutdown', async () => {
		await running.stopMailproof?.();
		// Another app may have work of its own to finish.
		if (!isEmbedded) process.exit(0);
	});
}

export async function start(options: Options): Promise<Runtime> {
	const config = readConfig(process.env);
	try {
		checkTransportOption(config, options);
		checkLanguages(config, options);
	} catch (error) {
		exitWithError(error);
	}
	const connection = await connect(config).catch(exitWithError);
	await migrate(connection).catch(exitWithError);
	if (config.isHttps && !config.addressHeader) {
		log('warn', 'settings', {
			message:
				'ORIGIN is HTTPS but ADDRESS_HEADER is not set, so ALL VISITORS SHARE THE LIMITS of your ' +
				'proxy’s address. Behind one proxy, set ADDRESS_HEADER=X-Forwarded-For and XFF_DEPTH=1.'
		});
	}

	const services = await createServices(config, connection, () => background.wake(), options);
	const background = startBackground(services);
	const sweepNow = () =>
		sweep(services).catch((error) => log('error', 'sweep', { error: unwrap(error).message }));
	const sweeper = setInterval(sweepNow, SWEEP_EVERY.milliseconds()).unref();
	void sweepNow();

	// `npm run dev` starts again after each edit, and the old sender must not go on beside the new.
	await running.stopMailproof?.();
	running.stopMailproof = async () => {
		clearInterval(sweeper);
		await background.stop();
		connection.close();
	};

	return { open: async () => ({ services }) };
}

export async function connect({ databaseUrl, databaseAuthToken }: Config): Promise<Connection> {
	if (!databaseUrl.startsWith('file:')) return connectToServer(databaseUrl, databaseAuthToken);
	return connectToFile(databaseUrl);
}

function exitWithError(error: unknown): never {
	const { message } = unwrap(error);
	const fix = error instanceof SetupError ? '' : '. Check DATABASE_URL and DATABASE_AUTH_TOKEN.';
	console.error(printable(`Can't start: ${message}${fix}`));
	process.exit(1);
}
