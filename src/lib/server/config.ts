import { isLoopback } from './loopback.ts';
import { readSettings, splitMailFrom, type Env } from './settings.ts';

export type { Env };
export type Config = ReturnType<typeof readConfig>;

/** The settings, checked, in the form that the app uses. */
export function readConfig(env: Env) {
	const settings = readSettings(env);
	const origin = new URL(settings.ORIGIN);
	const { name, address } = splitMailFrom(settings.MAIL_FROM);

	return {
		origin: origin.origin,
		isHttps: origin.protocol === 'https:',
		isLocal: isLoopback(origin.hostname),
		appName: settings.APP_NAME,
		databaseUrl: settings.DATABASE_URL,
		databaseAuthToken: settings.DATABASE_AUTH_TOKEN,
		smtpUrl: settings.SMTP_URL || undefined,
		mailFrom: { name: name || settings.APP_NAME, address },
		secretKey: settings.SECRET_KEY,
		cronSecret: settings.CRON_SECRET,
		mailEventsSecret: settings.MAIL_EVENTS_SECRET || undefined,
		bounceAddress: settings.BOUNCE_ADDRESS || undefined,
		addressHeader: settings.ADDRESS_HEADER,
		ipLimitFactor: settings.IP_LIMIT_FACTOR,
		passwordMinLength: settings.PASSWORD_MIN_LENGTH,
		verifyOnAnyGet: settings.VERIFY_ON_ANY_GET
	};
}
