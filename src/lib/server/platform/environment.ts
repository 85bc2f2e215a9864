import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SetupError } from '../errors.ts';
import { isLoopback } from '../loopback.ts';
import { isSettingName, settingIn, type Env } from '../settings.ts';
import { readEnvFile } from './env-file.ts';

const KEY_FILE = 'data/secret-key';

/** adapter-node reads these itself, and knows nothing of the MAILPROOF_ prefix. */
const READ_BY_ADAPTER = [
	'ORIGIN',
	'HOST',
	'PORT',
	'ADDRESS_HEADER',
	'XFF_DEPTH',
	'BODY_SIZE_LIMIT'
];

interface Sources {
	/** Inside another app we take only our own settings from the file, and leave HOST alone. */
	isEmbedded?: boolean;
	file?: Env;
	defaultOrigin?: string;
	defaultSecretKey?: () => string;
}

/** Fills `process.env` from `.env`, then with the defaults for a local machine. */
export function loadEnvironment({
	isEmbedded = false,
	file = readEnvFile('.env'),
	defaultOrigin,
	defaultSecretKey = localSecretKey
}: Sources = {}): Env {
	const { env } = process;
	for (const [name, value] of Object.entries(file)) {
		if (value && (!isEmbedded || isSettingName(name) || name === 'BODY_SIZE_LIMIT'))
			env[name] ||= value;
	}
	for (const name of READ_BY_ADAPTER) {
		const value = settingIn(env, name);
		if (value) env[name] = value;
	}
	// adapter-node takes an empty value for a real one.
	if (!env.XFF_DEPTH) delete env.XFF_DEPTH;
	if (!isEmbedded) {
		env.HOST ||= '127.0.0.1';
		env.PORT ||= '3000';
	}
	env.ORIGIN ||= defaultOrigin ?? `http://localhost:${env.PORT || 3000}`;
	const isLocal = URL.canParse(env.ORIGIN) && isLoopback(new URL(env.ORIGIN).hostname);
	if (isLocal && !settingIn(env, 'SECRET_KEY')) {
		// Another app may read SECRET_KEY for a purpose of its own, and must not find ours there.
		env[isEmbedded ? 'MAILPROOF_SECRET_KEY' : 'SECRET_KEY'] = defaultSecretKey();
	}
	return env;
}

function localSecretKey(): string {
	if (!existsSync(KEY_FILE)) {
		const draft = `${KEY_FILE}.${process.pid}`;
		try {
			mkdirSync('data', { recursive: true, mode: 0o700 });
			writeFileSync(draft, randomBytes(32).toString('hex'), { mode: 0o600 });
			// Making a hard link is atomic, and fails if the file exists. So servers that start together
			// share one key.
			linkSync(draft, KEY_FILE);
		} catch {
			if (!existsSync(KEY_FILE)) {
				throw new SetupError(`SECRET_KEY is not set, and ${KEY_FILE} can't be written. Set it.`);
			}
		} finally {
			if (existsSync(draft)) rmSync(draft);
		}
	}
	return readKeyFile();
}

/** Throws if no server has created the file, or if this user may not read it. */
export function readKeyFile(): string {
	return readFileSync(KEY_FILE, 'utf8').trim();
}
