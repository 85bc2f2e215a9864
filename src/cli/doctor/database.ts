import type { Config } from '../../lib/server/config';
import { SetupError } from '../../lib/server/errors';
import { DatabaseProblem, placeOf, withServices } from '../database';
import { messageOf } from '../output';
import { fail, ok, skip, type Finding } from './finding';
import { checkOutbox } from './outbox';

export async function checkDatabase(
	config: Config
): Promise<{ database: Finding; outbox: Finding[] }> {
	try {
		const outbox = await withServices(checkOutbox, config);
		return { database: ok(`${placeOf(config)} answers, and has every migration.`), outbox };
	} catch (error) {
		return { database: explain(error), outbox: [skip('It needs the database.')] };
	}
}

function explain(error: unknown): Finding {
	if (error instanceof DatabaseProblem) return fail(error.detail, error.fix);
	if (error instanceof SetupError) {
		return fail(error.message, 'Upgrade Mailproof, or restore a backup from before the upgrade.');
	}
	return fail(
		messageOf(error),
		'Check DATABASE_URL. If the database is damaged, restore a backup.'
	);
}
