import type { Words } from '../../../words/english';
import { hasDisabledAccount } from '../../auth/disabled';
import type { Services } from '../../services';
import * as messages from '../messages';
import type { Draft } from './draft';

export async function composeIfDisabled(
	{ db, config }: Services,
	words: Words,
	email: string
): Promise<Draft | undefined> {
	if (!(await hasDisabledAccount(db, email))) return undefined;
	return { message: messages.accountDisabled(config, words) };
}
