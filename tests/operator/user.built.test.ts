import { ANN, BO, expect, OTHER_PASSWORD, refuseWith, test, until } from '../support/built.ts';
import { mailproof, refusal } from '../support/built/command.ts';

const idsOf = async (app, email) =>
	(await app.rows('select id from user where email = ? order by rowid', email)).map(({ id }) => id);

test('show answers "I never got the mail", as text and with no secret', async ({ app }) => {
	await app.signUp(ANN);
	const { link, code } = await app.inbox.next(ANN);
	await app.outboxEmptied();
	app.inbox.onRecipient = refuseWith(550, 'Mailbox is full');
	await app.signUp(ANN, OTHER_PASSWORD);
	await app.outboxEmptied();
	// Our test server would not send these itself.
	const tricks = '\u001b[2J\u009b\u202e\nUser forged: verified';
	await app.rows("update outbox set reply = reply || ? where status = 'refused'", tricks);
	const [first, second] = await idsOf(app, ANN);

	const asJson = await mailproof(app, 'user', 'show', ' Ann <ANN@Example.com>', '--json');
	expect(asJson.json).toMatchObject({
		email: ANN,
		user: null,
		claims: [
			{ id: second, sessions: 1 },
			{ id: first, sessions: 1 }
		],
		links: [{ purpose: 'sign-up' }],
		limits: [],
		mail: [
			{ userId: second, status: 'refused', attempts: 1, reply: `550 Mailbox is full${tricks}` },
			{ userId: first, status: 'sent', subject: expect.stringMatching(/^Verify/) }
		]
	});
	for (let count = 0; count < 3; count++) await app.signUp(ANN);
	const asText = await mailproof(app, 'user', 'show', ANN);
	expect(asText.stdout).toContain(`Claim ${first}: not verified`);
	expect(asText.stdout).toContain('Reply: 550 Mailbox is full\\u001b[2J');
	expect(asText.stdout).toContain('Limit: verificationMail is used up');

	const printed = asJson.stdout + asText.stdout;
	expect(printed.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
	expect(printed).not.toMatch(/^User forged|argon2|[0-9a-f]{64}/m);
	expect(printed).not.toMatch(new RegExp(`${link.slice(-40)}|\\b${code}\\b`));

	expect(await mailproof(app, 'user', 'show', BO)).toMatchObject(refusal(/has no user/));
	expect(await mailproof(app, 'user', 'show', 'ann')).toMatchObject(refusal(/has no @/));
});

test('verify, sign-out and delete act as the web does, and are recorded', async ({ app }) => {
	const before = await app.signUp(ANN);
	await app.signUp(ANN, OTHER_PASSWORD);
	await app.outboxEmptied();
	const [id, rival] = await idsOf(app, ANN);

	const verified = await mailproof(app, 'user', 'verify', id, '--json');
	expect(verified).toMatchObject({ code: 0, json: { id, email: ANN } });
	expect((await before.get('/account')).location).toMatch(/^\/login/);
	expect(await app.rows('select * from email_verification_token')).toEqual([]);
	const ann = await app.signIn(ANN);
	expect((await ann.get('/account')).text).toContain(`An operator verified ${ANN}`);
	expect(await mailproof(app, 'user', 'verify', rival)).toMatchObject(
		refusal(new RegExp(`already belongs to the user ${id}`))
	);

	const bo = await app.verifiedUser(BO);
	expect((await mailproof(app, 'user', 'sign-out', id)).code).toBe(0);
	expect([await ann.verifiedAs(), await bo.verifiedAs()]).toEqual([undefined, BO]);
	const again = await app.signIn(ANN);
	expect((await again.get('/account')).text).toContain('An operator signed out every device');

	expect((await mailproof(app, 'user', 'delete', id)).code).toBe(0);
	expect([await again.verifiedAs(), await bo.verifiedAs()]).toEqual([undefined, BO]);
	await app.inbox.next(ANN, /was deleted/);
	// The command's events wait for the sweep, which also runs when the server starts.
	await app.restart();
	await until(
		'the sweep',
		async () => !(await app.rows("select 1 from outbox where kind = 'event'")).length
	);
	const traces = Object.values(await app.dump())
		.flat()
		.filter((row) => JSON.stringify(row).includes(id));
	expect(traces).toMatchObject([{ kind: 'operator-deleted', user_id: null, detail: id }]);
});

test('an undo link keeps its address from verify, and its user from delete', async ({ app }) => {
	await app.changeAddress(await app.verifiedUser(ANN), BO);
	await app.signUp(ANN, OTHER_PASSWORD);
	const [[claim], [moved]] = [await idsOf(app, ANN), await idsOf(app, BO)];

	const { json } = await mailproof(app, 'user', 'show', ANN, '--json');
	expect(json.reservation.userId).toBe(moved);
	expect(await mailproof(app, 'user', 'verify', claim)).toMatchObject(refusal(/is reserved until/));
	expect(await mailproof(app, 'user', 'delete', moved)).toMatchObject(refusal(/--force/));
	expect([await app.isVerified(ANN), await app.isVerified(BO)]).toEqual([false, true]);

	expect((await mailproof(app, 'user', 'delete', moved, '--force')).code).toBe(0);
	expect(await app.isVerified(BO)).toBe(false);
});
