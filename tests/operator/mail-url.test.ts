import { readConfig } from '../../src/lib/server/config.ts';
import { parseMailUrl } from '../../src/lib/server/mail-url.ts';
import { createProvider } from '../../src/lib/server/mail/https.ts';
import { expect, test } from '../support/test.ts';

const PUBLIC = {
	ORIGIN: 'https://app.example',
	SECRET_KEY: 'k'.repeat(32),
	MAIL_FROM: 'a@app.example'
};
const SMTP_URL = 'smtp://mail.example';

test.each([
	['resend://re_AbC', 're_AbC', 'https://api.resend.com/x'],
	['postmark://aB-1', 'aB-1', 'https://api.postmarkapp.com/x'],
	['ses://ID:a/B+c@eu-west-1', 'a/B+c', 'https://email.eu-west-1.amazonaws.com/x'],
	['ses://ID:a%2FB%2Bc@us-gov-west-1', 'a/B+c', 'https://email.us-gov-west-1.amazonaws.com/x'],
	['resend://k?endpoint=https://proxy.example/mail/', 'k', 'https://proxy.example/mail/x']
])('MAIL_URL=%s takes the place of SMTP_URL', async (MAIL_URL, secret, url) => {
	const account = parseMailUrl(readConfig({ ...PUBLIC, MAIL_URL }).mailUrl);

	expect(account.secret).toBe(secret);
	// The request is only made up here, and not sent.
	expect((await createProvider(account).request('/x')).url).toBe(url);
});

test.each([
	'hidden',
	'sendgrid://hidden',
	'resend://',
	'resend://hidden key',
	'resend://hidden?endpoint=http://proxy.example',
	'resend://hidden?endpoint=https://me:hidden@proxy.example',
	'resend://hidden?endpiont=http://127.0.0.1',
	'ses://ID:hidden',
	'ses://ID:hidden%@eu-west-1',
	'ses://ID:hidden@email.eu-west-1.amazonaws.com'
])('MAIL_URL=%s is refused, and not repeated', (MAIL_URL) => {
	expect(() => readConfig({ ...PUBLIC, MAIL_URL })).toThrow(/^MAIL_URL must be (?!.*hidden)/);
});

test('SMTP_URL and MAIL_URL are refused together, unless only one has the prefix', () => {
	const MAIL_URL = 'resend://key';
	const read = (env) => readConfig({ ...PUBLIC, ...env });

	expect(() => read({ SMTP_URL, MAIL_URL })).toThrow('together');
	expect(read({ MAILPROOF_SMTP_URL: SMTP_URL, MAIL_URL }).mailUrl).toBeUndefined();
	expect(read({ SMTP_URL, MAILPROOF_MAIL_URL: MAIL_URL }).smtpUrl).toBeUndefined();
});
