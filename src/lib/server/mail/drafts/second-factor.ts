// The mail about an authenticator app: the code that adds one, and the notices.
import { eq } from 'drizzle-orm';
import { at } from '../../../site';
import type { Words } from '../../../words/english';
import { createLink, generateCode, hashCode } from '../../auth/token';
import { findUser, whereUserMatches } from '../../auth/user';
import { user, type FactorNotice } from '../../db/schema';
import type { Services } from '../../services';
import type { Draft } from './draft';
import { lifetimeOf } from '../messages';
import type { OutboxRow } from '../outbox';

export async function composeFactorCode(
	{ db, config }: Services,
	words: Words,
	{ userId, recipient }: OutboxRow
): Promise<Draft | undefined> {
	const asker = await findUser(db, userId ?? '');
	if (asker?.email !== recipient) return undefined;
	const say = words.mail.factorCode;
	const code = generateCode();
	const { token } = createLink('factor', asker.id, recipient);
	return {
		message: {
			words,
			subject: say.subject(config.appName),
			intro: say.intro(config.appName),
			links: [],
			code,
			lifetime: say.lifetime(lifetimeOf('factor')),
			ifNotYou: say.ifNotYou
		},
		token: { ...token, codeHash: hashCode(config.secretKey, recipient, code) },
		when: [whereUserMatches(db, asker.id, eq(user.email, recipient))]
	};
}

export function composeFactorNotice(
	{ config: { appName, origin } }: Services,
	words: Words,
	kind: FactorNotice,
	happenedAt: number
): Draft {
	const { button, kinds } = words.mail.factorNotices;
	const say = kinds[kind];
	return {
		message: {
			words,
			subject: say.subject(appName),
			intro: say.intro(happenedAt),
			links: [{ label: button, url: origin + at('/account') }],
			ifNotYou: say.ifNotYou(appName)
		}
	};
}
