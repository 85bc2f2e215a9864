// MAIL_URL on each runtime that has a `fetch` of its own.
import {
	fromPostmark,
	fromResend,
	MAIL_EVENTS_SECRET,
	resendBounce
} from '../mail/support/reports.ts';
import { PROVIDERS, startProvider } from '../support/provider.ts';
import { ANN, describe, expect, test, until } from './support/test.ts';

/** Each takes the reference from what the provider was sent. */
const REPORT_BOUNCE = {
	resend: (app, { tags }) => fromResend(app, tags[0].value, 'bounced', resendBounce()),
	postmark: (app, { Metadata }) =>
		fromPostmark(app, Metadata.reference, { RecordType: 'Bounce', Type: 'HardBounce' })
};

describe.each(['node', 'cloudflare'])('on %s', (target) => {
	test.for(PROVIDERS)('a visitor is verified by mail through %s', async (name, { deploy }) => {
		const provider = await startProvider(name);
		const app = await deploy(target, { database: 'sqld', env: provider.env });

		const ann = await app.signUp(ANN);
		const { link } = await until('the mail', () => provider.offers[0]);

		expect(await app.mailTried()).toMatchObject([{ status: 'sent' }]);
		await ann.get(link);
		expect(await ann.verifiedAs()).toBe(ANN);
	});

	test.for(['resend', 'postmark'])(
		'a bounce from %s reaches the waiting page',
		async (name, { deploy }) => {
			const provider = await startProvider(name);
			const env = { ...provider.env, MAIL_EVENTS_SECRET };
			const app = await deploy(target, { database: 'sqld', env });
			const ann = await app.signUp(ANN);
			const { body } = await until('the mail', () => provider.offers[0]);

			expect((await REPORT_BOUNCE[name](app, body)).status).toBe(200);

			expect((await ann.get('/email-verification')).text).toContain('came back');
		}
	);

	test('a redirect is not followed', async ({ deploy }) => {
		const [provider, other] = [await startProvider('resend'), await startProvider('resend')];
		provider.onOffer = () => ({ status: 307, headers: { location: other.url } });
		const app = await deploy(target, { database: 'sqld', env: provider.env });

		await app.signUp(ANN);

		expect(await app.mailTried()).toMatchObject([{ reply: '307 A redirect, not followed.' }]);
		expect(other.offers).toEqual([]);
	});
});
