import type { RequestEvent } from '@sveltejs/kit';
import { wordsData } from '../../words/page-words';
import { showAddress } from '../auth/address';
import { describeJoinRule } from '../auth/join-rule';
import { wasSignedOut } from './cookie';
import { describeLanguageChoice } from './language';

/**
 * What every page may need. Each page's `load` returns it as well as the layout's, because an app
 * that replaces one of our pages uses that `load` under a layout of its own.
 */
export function commonData(event: RequestEvent) {
	const { user, services, words } = event.locals;
	const { appName, passwordMinLength } = services.config;
	return {
		...wordsData(words),
		languageChoice: describeLanguageChoice(event),
		appName,
		passwordMinLength,
		joinRule: describeJoinRule(services.config),
		user,
		shownEmail: user ? showAddress(user.email) : undefined,
		wasSignedOut: wasSignedOut(event)
	};
}
