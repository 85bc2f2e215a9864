import { checkKeys } from '../../lib/server/flows/second-factor/keys';
import type { Services } from '../../lib/server/services';
import { counted } from '../../lib/words/english/formats';
import { fail, ok, warn, type Finding } from './finding';

/** Finds nothing in an app that has neither keys nor factors. */
export async function checkFactors(services: Services): Promise<Finding[]> {
	const { onFirstKey, onOlderKeys, unreadable } = await checkKeys(services, { rekey: false });
	if (unreadable > 0) {
		return [
			fail(
				`No key in FACTOR_KEYS opens ${counted(unreadable, 'authenticator secret')}. Those users need a recovery code.`,
				'Add the missing key to the end of FACTOR_KEYS. If it is lost, see docs/second-factor.md.'
			)
		];
	}
	if (onOlderKeys > 0) {
		const detail = `An older key is still needed for ${counted(onOlderKeys, 'authenticator secret')}.`;
		return [warn(detail, 'Run `mailproof rekey` before you remove a key from FACTOR_KEYS.')];
	}
	if (services.config.factorKeys.length === 0) return [];
	return [ok(`The first key opens every authenticator secret (${onFirstKey}).`)];
}
