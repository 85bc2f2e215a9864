import { disableUser } from '../../src/lib/server/flows/operator/disable-user.ts';
import { invite } from '../../src/lib/server/flows/operator/manage-invitations.ts';
import { hashSync } from 'bcryptjs';
import { addImportedUser, imported } from '../support/imported.ts';
import { CY, expect, OTHER_PASSWORD } from '../support/test.ts';
import { askForLink, MEMBER, NEWCOMER, test } from './support.ts';

const USES = {
	'one click': (app, { asker, link }) => asker.get(link),
	'the waiting page': (app, { asker, code }) => asker.enterCode(code),
	'another browser': (app, { link, code }) => app.stranger().post(link, { code })
};

test('with invitations, only members and invited addresses get a link', async ({ app }) => {
	app.services.config.isInviteOnly = true;
	await invite(app.services, [CY]);
	expect((await app.stranger().get('/login/link')).text).toContain('you need an invitation');

	for (const email of [MEMBER, CY]) {
		const { asker, link } = await askForLink(app, email);
		await asker.get(link);
		expect(await asker.verifiedAs()).toBe(email);
	}
	await app.stranger().post('/login/link', { email: NEWCOMER });
	expect(await app.inbox.next(NEWCOMER, /not invited/)).toMatchObject({ code: undefined });
});

test.for(Object.keys(USES))(
	'a link from before the rule was set lets nobody join: %s',
	async (use, { app }) => {
		const asked = await askForLink(app, NEWCOMER);
		app.services.config.isInviteOnly = true;

		expect((await USES[use](app, asked)).text).toContain('Only invited addresses');

		expect(await app.isVerified(NEWCOMER)).toBe(false);
	}
);

test.for(Object.keys(USES))(
	'an imported user keeps their id, and not a stranger’s password: %s',
	async (use, { app }) => {
		const hash = imported(hashSync(OTHER_PASSWORD, 4));
		const id = await addImportedUser(app, NEWCOMER, hash, { isKept: true });
		app.services.config.isInviteOnly = true;

		await USES[use](app, await askForLink(app, NEWCOMER));

		const owners = await app.rows(
			'select id from user where email = ? and email_verified',
			NEWCOMER
		);
		expect(owners).toEqual([{ id }]);
		expect((await app.stranger().signIn(NEWCOMER, OTHER_PASSWORD)).status).toBe(400);
	}
);

test.for(Object.keys(USES))('a disabled member’s link opens nothing: %s', async (use, { app }) => {
	const asked = await askForLink(app, MEMBER);
	const [{ id }] = await app.rows('select id from user where email_verified');
	await disableUser(app.services, id);

	expect(await USES[use](app, asked)).toMatchObject({ status: 400, sessions: [] });

	await app.stranger().post('/login/link', { email: MEMBER });
	expect(await app.inbox.next(MEMBER, /is disabled/)).toMatchObject({ code: undefined });
});
