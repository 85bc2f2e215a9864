// Checks the QR code and the codes with programs that share nothing with ours.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { FACTOR_KEYS } from '../support/authenticator.ts';
import { ANN, expect, PASSWORD, test } from '../support/built.ts';

const run = (program, ...args) =>
	execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' }).trim();

const LONG = `${'a'.repeat(60)}@${'b'.repeat(60)}.example.com`;

test.for([
	['light', 'Acme Notes', ANN],
	['dark', 'Café 日本語', LONG]
])(
	'in the %s theme, zbarimg reads the QR code and oathtool’s code signs in',
	async ([colorScheme, APP_NAME, email], { startApp, browser }) => {
		const app = await startApp({ FACTOR_KEYS, APP_NAME });
		await app.verifiedUser(email);
		const page = await browser.newPage({
			baseURL: app.origin,
			javaScriptEnabled: false,
			colorScheme,
			viewport: { width: 360, height: 700 },
			deviceScaleFactor: 2
		});
		const send = async (fields) => {
			for (const [name, value] of Object.entries(fields)) await page.fill(`[name=${name}]`, value);
			await Promise.all([page.waitForNavigation(), page.click('main form button')]);
		};
		await page.goto('/account');
		await send({ email, password: PASSWORD });
		await page.click('text=Set up an authenticator app');
		await send({ password: PASSWORD });

		const path = join(app.folder, 'screenshot.png');
		await page.screenshot({ path });
		const scanned = new URL(run('zbarimg', '--quiet', '--raw', path));
		expect(decodeURIComponent(scanned.href.split('?')[0])).toBe(
			`otpauth://totp/${APP_NAME}:${email}`
		);
		const secret = scanned.searchParams.get('secret');
		const codeAt = (time) => run('oathtool', '--totp', '--base32', '--now', time, secret);
		const { code } = await app.inbox.next(email, /Your code/);
		await send({ code, factor: codeAt('now') });
		expect(await page.innerText('main')).toContain('The authenticator app is on');

		await page.context().clearCookies();
		await page.goto('/login');
		await send({ email, password: PASSWORD });
		await send({ factor: codeAt('now + 30 seconds') });
		expect(await page.innerText('main')).toContain(`signed in as ${email}`);
	}
);
