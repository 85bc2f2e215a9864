import { ANN, BO, expect, test } from '../support/built.ts';
import { MAILPROOF, mailproof, refusal } from '../support/built/command.ts';
import { run } from '../support/shell.ts';
import { csvWith, HASH } from './import.ts';

test('the command lists rows and counts, as text or as JSON', async ({ prepareApp }) => {
	const app = await prepareApp();
	await mailproof(app, 'migrate');
	const source = csvWith(
		'id,email,email_verified,password_hash,\x1b[2Jnote',
		`a,${ANN},true,"${HASH}",`,
		`b,${BO},false,,`,
		'c,\u202ecy@example,true,,'
	);
	const runWith = (...flags: string[]) =>
		mailproof(app, 'import', source, '--from', 'csv', ...flags);

	expect(await mailproof(app, 'import', source)).toMatchObject({ code: 2 });
	expect(await runWith()).toMatchObject(refusal(/--unverified keep or --unverified skip/));

	const text = await runWith('--unverified', 'keep', '--dry-run');
	expect(text).toMatchObject({ code: 0, stderr: '' });
	expect(text.stdout).toContain(`Row 3 (${BO}, id b): no password.`);
	expect(text.stdout).toContain('Row 4 (id c): skipped. The address can’t be used. "\\u202ecy@');
	expect(text.stdout).toMatch(/To import +2\n[^]*bad-address +1\n.*\\u001b\[2Jnote/);

	expect((await runWith('--unverified', 'keep', '--json')).json).toMatchObject({
		rows: 3,
		imported: 2,
		skipped: 1,
		causes: { 'bad-address': 1, 'no-hash': 1 },
		problems: [
			{ row: 3, id: 'b', email: BO, cause: 'no-hash', imported: true },
			{ row: 4, id: 'c', email: null, cause: 'bad-address', imported: false }
		]
	});
});

test('a long report can be cut short with head', async ({ prepareApp }) => {
	const app = await prepareApp();
	await mailproof(app, 'migrate');
	const source = csvWith('email', ...Array(5000).fill('not-an-address'));
	const command = [...MAILPROOF, 'import', source, '--from', 'csv'];
	const script = 'exec 3>&1; { "$@" 2>&3; echo "exit $?" >&3; } | head -1';

	const printed = await run({ cwd: app.folder, env: app.env }, 'sh', '-c', script, '', ...command);

	expect(printed).toMatch(/^Row 2: skipped.*\nexit 0\n$/);
});
