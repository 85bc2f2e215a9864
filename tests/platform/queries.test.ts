import { invite } from '../../src/lib/server/flows/operator/manage-invitations.ts';
import { ANN, BO, expect, OTHER_PASSWORD, PASSWORD, test } from '../support/test.ts';
import { askForLink, BY_LINK } from '../sign-in-by-link/support.ts';
import { addAuthenticator, FACTOR_KEYS } from '../support/authenticator.ts';
import { everyMail } from '../support/every-mail.ts';

/** Returns a list that gets the statements of each call to the database. */
function watchDatabase(app) {
	const calls = [];
	const connection = app.services.db.$client;
	const watch = (method, statementsOf) => {
		const original = connection[method];
		connection[method] = (...args) => {
			calls.push(statementsOf(...args));
			return original(...args);
		};
	};
	watch('execute', (statement) => [statement]);
	watch('batch', (statements) => statements);
	watch('readRow', (sql, args) => [{ sql, args }]);
	return calls;
}

const WITH_HANDLERS = {
	on: { verified: ({ userId }, { send }) => send('welcome', { id: userId }) },
	mail: { welcome: () => ({ subject: 'Welcome', intro: 'Hello.' }) }
};

test.for([{}, WITH_HANDLERS])(
	'no query of a request, the sender or the sweep scans a table: %#',
	async (options, { startApp }) => {
		const app = await startApp({ CRON_SECRET: 'secret', FACTOR_KEYS, ...BY_LINK }, { options });
		const calls = watchDatabase(app);
		await everyMail(app);
		const ann = app.stranger();
		await ann.submit((await app.undoMail(ANN)).link, 'a third password');
		await app.stranger().fillIn(app.inbox.to('nobody@example.com')[0].link, { password: PASSWORD });
		await ann.submit((await app.resetMail(ANN)).link, OTHER_PASSWORD);
		await app.passTime({ days: 8 });
		await ann.get('/account');
		await (await app.signIn(ANN, OTHER_PASSWORD)).signOut();
		await ann.signOutDevice('');
		await ann.signOutOtherDevices();
		await ann.cancelChange();
		await app.signUp(ANN, OTHER_PASSWORD);
		await app.stranger().fillIn('/login', { email: ANN, password: 'a wrong one' });
		await app.stranger().fillIn('/login', { email: ANN, password: OTHER_PASSWORD });
		const claim = await app.signUp('ty.po@example.com');
		await claim.signUp('ty.po@example.com');
		await claim.correctAddress('cy@example.com');
		await app.sendMail();
		await claim.resend();
		await claim.resend();
		await claim.enterCode('00000000');
		for (const email of [ANN, 'di@example.com']) {
			const { asker, link, code } = await askForLink(app, email);
			await askForLink(app, email, { asker });
			await asker.enterCode('0'.repeat(12));
			await app.stranger().post(link, { code });
		}
		app.services.config.isInviteOnly = true;
		await invite(app.services, [BO]);
		await app.verifiedUser(BO);
		await claim.get('/cron', { authorization: 'Bearer secret' });

		const queries = new Map(calls.flat().map(({ sql, args = [] }) => [sql.trim(), args]));
		const scans = [];
		for (const [sql, args] of queries) {
			if (!/^(select|insert|update|delete)/.test(sql)) continue;
			const plan = await app.rows(`explain query plan ${sql}`, ...args);
			const isScan = ({ detail }) => /^SCAN (?!.*CONSTANT ROW)|AUTOMATIC/.test(detail);
			scans.push(...plan.filter(isScan).map(({ detail }) => `${detail} in ${sql}`));
		}
		expect(queries.size).toBeGreaterThan(55);
		expect(scans).toEqual([]);
	}
);

test('a page takes one statement, and a sign-up or a click 3 calls', async ({ app }) => {
	const ann = await app.signUp(BO);
	await app.outboxEmptied();
	const calls = watchDatabase(app);
	const callsOf = async (request) => {
		calls.length = 0;
		await request();
		return [...calls];
	};

	expect(await callsOf(() => ann.signUp(ANN))).toHaveLength(3);
	const { link } = await app.inbox.next(ANN);
	expect(await callsOf(() => ann.get(link))).toHaveLength(3);
	expect((await callsOf(() => ann.get('/'))).flat()).toHaveLength(1);
});

test('a page still takes one statement when a second factor is required', async ({ startApp }) => {
	const app = await startApp({ FACTOR_KEYS, REQUIRE_SECOND_FACTOR: 'true', ...BY_LINK });
	const ann = await app.verifiedUser(ANN);
	await addAuthenticator(app, ann, ANN);
	const calls = watchDatabase(app);

	expect((await ann.get('/')).status).toBe(200);

	expect(calls.flat()).toHaveLength(1);
	const [[{ sql, args }]] = calls;
	expect(JSON.stringify(await app.rows(`explain query plan ${sql}`, ...args))).not.toContain(
		'SCAN'
	);
});
