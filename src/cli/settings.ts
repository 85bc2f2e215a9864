import { randomBytes } from 'node:crypto';
import type { Env } from '../lib/server/config';
import { loadEnvironment, readKeyFile } from '../lib/server/platform/environment';

/** Most commands sign and check nothing, so any key will do. None may create the key's file. */
export function throwawayKey(): string {
	return randomBytes(32).toString('hex');
}

export function loadSettings(): Env {
	// `doctor` signs its test message's reference, so it takes the server's key if there is one.
	return loadEnvironment({ defaultSecretKey: () => serversKey() ?? throwawayKey() });
}

/** With any other key, every real bounce would look made up, and would be lost without a sign. */
export function loadSettingsWithRealKey(): Env {
	const defaultSecretKey = () => {
		const key = serversKey();
		if (key) return key;
		throw new Error(
			'SECRET_KEY is not set, and data/secret-key can’t be read. ' +
				'Run this in the server’s folder, as the server’s user.'
		);
	};
	return loadEnvironment({ defaultSecretKey });
}

function serversKey(): string | undefined {
	try {
		return readKeyFile();
	} catch {
		return undefined;
	}
}
