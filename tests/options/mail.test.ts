import { vi } from 'vitest';
import { createAppApi } from '../../src/lib/server/app-api.ts';
import { lookUpAddress } from '../../src/lib/server/flows/operator/look-up-address.ts';
import { listMail, retryMail } from '../../src/lib/server/flows/operator/manage-outbox.ts';
import type { MailTemplate, Options } from '../../src/lib/server/options.ts';
import type { InProcessApp } from '../support/in-process/app.ts';
import { ANN, BO, describe, expect, refuseWith, test } from '../support/test.ts';

const MAIL: Options['mail'] = {
	// A template can name the type of its data, or leave it out.
	note: ({ text }) => ({ subject: `${text}`, intro: `${text}` }),
	invoice: ({ sum }: { sum: number }) => ({
		subject: `Your invoice for ${sum}`,
		intro: `You owe ${sum.toFixed(2)}.`,
		links: [
			{ label: 'Pay', url: `/pay?sum=${sum}` },
			{ label: 'Terms', url: 'https://example.org/our terms' }
		],
		outro: 'Thank you.'
	})
};

/** Gives the app its templates, and a verified Ann to write to. */
async function setUp(app: InProcessApp, more: Options['mail'] = {}) {
	app.services.options.mail = { ...MAIL, ...more };
	const ann = await app.verifiedUser(ANN);
	return { ann, user: await app.userOf(ann), send: createAppApi(app.services).send };
}

const appRows = (app: InProcessApp) => app.rows("select * from outbox where kind like 'app:%'");

describe('the message', () => {
	test('has our layout, with a button and full links', async ({ app }) => {
		const { user, send } = await setUp(app);
		const wake = vi.spyOn(app.services, 'sendMailSoon');

		await send('invoice', user, { sum: 12 });

		expect(wake).toHaveBeenCalledOnce();
		const { subject, text, html, links } = await app.inbox.next(ANN);
		expect(subject).toBe('Your invoice for 12');
		expect(links).toEqual(['http://localhost/pay?sum=12', 'https://example.org/our%20terms']);
		expect(text).toMatch(/^You owe 12\.00\.\n[^]*\nThank you\.\n\nMailproof\n$/);
		expect(html).toMatch(
			/You owe 12.00.*href="http:\/\/localhost\/pay\?sum=12".*>Pay<.*Thank you/s
		);
	});

	test('needs no link and no last paragraph', async ({ app }) => {
		const { user, send } = await setUp(app);

		await send('note', user, { text: 'Hello' });

		const { text, html } = await app.inbox.next(ANN);
		expect(text).toBe('Hello\n\nMailproof\n');
		expect(html).not.toMatch(/<a |<p[^>]*><\/p>/);
	});

	test('keeps a visitor’s text as text', async ({ app }) => {
		const { user, send } = await setUp(app);

		await send('note', user, { text: `<b>Hé</b> <!-- x -->\r\n\0Bcc: ${BO}` });
		await send('note', user, { text: '=?utf-8?B?SGk=?=' });

		const [mail, encoded] = await app.sendMail();
		expect(mail).toMatchObject({ subject: `<b>Hé</b> <!-- x --> Bcc: ${BO}`, recipients: [ANN] });
		expect(mail.bcc).toBeUndefined();
		expect(mail.html).toContain('&lt;b>Hé&lt;/b> &lt;!-- x -->');
		expect(encoded.subject).toContain('utf-8?B?SGk');
	});
});

test('a wrong call of `send` says what is wrong, and queues nothing', async ({ app }) => {
	const { user, send } = await setUp(app);
	const claim = await app.userOf(await app.signUp(BO));

	await expect(send('invoise', user)).rejects.toThrow('no such template');
	await expect(send('toString', user)).rejects.toThrow('no such template');
	await expect(send('note', null)).rejects.toThrow('nobody is signed in');
	await expect(send('note', { id: 'x' })).rejects.toThrow('no user has the id x');
	await expect(send('note', claim)).rejects.toThrow('has not verified');
	await expect(send('note', user, { t: 'é'.repeat(8189) })).rejects.toThrow('16 KiB');
	expect(await appRows(app)).toEqual([]);

	await send('note', user, { t: 'é'.repeat(8188) });
});

describe('while it is queued', () => {
	test('it follows a change of address, even at the last moment', async ({ app }) => {
		const { ann, user, send } = await setUp(app);
		const { link } = await app.changeMail(ann, BO);
		await send('note', user, { text: 'Hello' });
		const rows = await app.leaseMail();

		await app.race({ request: () => app.sendMail(rows), rival: () => ann.get(link) });
		await app.passTime({ minutes: 1 });
		await app.sendMail();

		expect(app.inbox.mails.filter(({ subject }) => subject === 'Hello')).toMatchObject([
			{ recipients: [BO] }
		]);
		expect(await appRows(app)).toMatchObject([{ recipient: BO, status: 'sent' }]);
	});

	test('it goes with a deleted user, even from a sender’s hands', async ({ app }) => {
		const { ann, user, send } = await setUp(app);
		await send('note', user, { text: 'Hello' });
		const rows = await app.leaseMail();

		await ann.deleteAccount();

		expect(await app.sendMail(rows)).toEqual([]);
		expect(await appRows(app)).toEqual([]);
	});

	test('operators never see its data, which is kept until it is sent', async ({ app }) => {
		const { user, send } = await setUp(app);
		await send('invoice', user, { sum: 987654 });
		app.inbox.onMessage = refuseWith(451, 'Try later: http://localhost/pay?sum=987654');
		await app.sendMail();
		await app.passTime({ minutes: 1 });
		app.inbox.onRecipient = refuseWith(550, 'No such user');
		await app.sendMail();

		const list = await listMail(app.services, { all: false, limit: 9 });
		expect(list.mail).toMatchObject([{ kind: 'app:invoice', status: 'refused', attempts: 2 }]);
		expect(JSON.stringify([list, await lookUpAddress(app.services, ANN), app.log])).not.toContain(
			'987654'
		);

		app.inbox.onRecipient = app.inbox.onMessage = () => {};
		await retryMail(app.services, [list.mail[0].id]);
		expect((await app.inbox.next(ANN)).subject).toContain('987654');
		expect(JSON.stringify(await app.dump())).not.toContain('987654');
	});
});

describe('a broken template', () => {
	const linkTo = (url: string) => () => ({
		subject: 'Hi',
		intro: '',
		links: [{ label: 'Go', url }]
	});
	const BROKEN: Record<string, MailTemplate | undefined> = {
		'There is no sum.': () => {
			throw new Error('There is no sum.');
		},
		'no longer has it': undefined,
		'no valid subject': () => ({ subject: '\n', intro: '' }),
		'no valid intro': ({ text }: { text: string }) => ({ subject: 'Hi', intro: text }),
		'A link must be a path': linkTo('javascript:alert(1)'),
		'or an http, https or mailto URL': linkTo('https://')
	};

	test.for(Object.keys(BROKEN))(
		'is recorded, retried and given up: %s',
		async (reason, { app }) => {
			const { user, send } = await setUp(app);
			await send('note', user);
			const note = BROKEN[reason];
			app.services.options.mail = note && { note };
			const reply = expect.stringContaining(reason);

			await app.sendMail();
			await app.sendMail();
			expect(await appRows(app)).toMatchObject([{ status: 'queued', attempts: 1, reply }]);
			await app.logged(reason);

			await app.passTime({ hours: 24 });
			expect(await app.sendMail()).toEqual([]);
			expect(await appRows(app)).toMatchObject([{ status: 'failed', attempts: 2, reply }]);
			expect(await app.rows('select 1 from mail_pause')).toEqual([]);
		}
	);

	test('can be fixed while its mail waits', async ({ app }) => {
		const { user, send } = await setUp(app, { note: linkTo('nowhere') });
		await send('note', user, { text: 'Hello' });
		await app.sendMail();

		app.services.options.mail = MAIL;
		await app.passTime({ seconds: 7 });

		expect(await app.sendMail()).toMatchObject([{ subject: 'Hello' }]);
	});

	test('does not keep a pause from ending', async ({ app }) => {
		const { user, send } = await setUp(app, { note: linkTo('nowhere') });
		await send('note', user);
		await app.rows("update outbox set attempts = 9 where kind = 'app:note'");
		await app.sendMail();
		await app.inbox.stop();
		await app.signUp(BO);
		await app.sendMail();

		await app.inbox.start();
		await app.passTime({ seconds: 30 });

		expect(await app.leaseMail()).toMatchObject([{ recipient: BO, isProbe: true }]);
	});
});
