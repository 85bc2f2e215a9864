import { randomBytes } from 'node:crypto';
import type { Env } from '../lib/server/config';
import { loadEnvironment } from '../lib/server/platform/environment';

/**
 * No command creates or checks a code, so none needs the real SECRET_KEY, or may create its file.
 */
export function throwawayKey(): string {
	return randomBytes(32).toString('hex');
}

export function loadSettings(): Env {
	return loadEnvironment({ defaultSecretKey: throwawayKey });
}
