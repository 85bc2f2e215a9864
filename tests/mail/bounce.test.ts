// Bounces over SMTP: what we ask the mail server for, and how we read what it sends back.
import { parseBounce } from '../../src/lib/server/mail/bounce.ts';
import { findSettingProblems } from '../../src/lib/server/settings.ts';
import { ANN, expect } from '../support/test.ts';
import { bounceMessage } from './support/reports.ts';
import { MESSAGE, test } from './support/transport.ts';

const REFERENCE = `7-1-${'ab'.repeat(10)}`;

test.for([
	[{}, 'app@example.org'],
	[{ BOUNCE_ADDRESS: 'bounces@example.org' }, `bounces+${REFERENCE}@example.org`]
])(
	'with %o, a bounce goes to %s and quotes only headers',
	async ([env, address], { transportTo, mailServer }) => {
		const senders = [];
		const onMailFrom = (sender, _, done) => (senders.push(sender), done());
		const smtp = await mailServer({ hideDSN: false, onMailFrom });

		await transportTo(smtp.url, env).send(ANN, MESSAGE, { reference: REFERENCE });

		expect(senders).toMatchObject([{ address, args: { RET: 'HDRS', ENVID: REFERENCE } }]);
		expect(smtp.to(ANN)[0].from.value[0].address).toBe('app@example.org');
	}
);

test.for(['bounces', 'a+b@example.org', `${'a'.repeat(25)}@example.org`])(
	'BOUNCE_ADDRESS can’t be %s',
	(BOUNCE_ADDRESS) => {
		expect(findSettingProblems({ BOUNCE_ADDRESS }).map(({ name }) => name)).toContain(
			'BOUNCE_ADDRESS'
		);
	}
);

test.for([
	['failed', '5.1.1', 'bounced'],
	['Failed', '5.1.10 (no mail here)', 'bounced'],
	['failed', '5.4.4', 'bounced'],
	['failed', '5.0.0', 'blocked'],
	['failed', '5.1.8', 'blocked'],
	['failed', '5.7.1', 'blocked'],
	['failed', '4.4.1', 'blocked'],
	['delayed', '4.1.1', 'delayed'],
	['delivered', '2.0.0', 'delivered']
])('%s with %s means %s', ([action, status, fate]) => {
	const message = bounceMessage({ action, status });

	for (const text of [message, message.replaceAll('\n', '\r\n')]) {
		expect(parseBounce(text)).toMatchObject({ fate, code: status.split(' ')[0] });
	}
});

test.for([
	{ envelopeId: REFERENCE },
	{ to: `bounces+${REFERENCE}@example.org` },
	{ to: `"Bounces"\n <BOUNCES+${REFERENCE.toUpperCase()}@example.org>` }
])('the reference is found in %o', (fields) => {
	expect(parseBounce(bounceMessage(fields)).references).toEqual([REFERENCE]);
});

test('a report inside the returned message is not read', () => {
	const returned = bounceMessage({ envelopeId: REFERENCE });

	expect(parseBounce(bounceMessage({ status: '5.7.1', returned }))).toEqual({
		fate: 'blocked',
		code: '5.7.1',
		references: []
	});
});

test('an automatic reply is no bounce, and a cut-off message does no harm', () => {
	expect(parseBounce(`To: bounces+${REFERENCE}@example.org\n\nI am away.`)).toBeUndefined();
	expect(parseBounce('')).toBeUndefined();
	const message = bounceMessage({ status: '5.7.1' });
	for (let length = 0; length < message.length; length++) {
		expect(parseBounce(message.slice(0, length))?.fate).not.toBe('bounced');
	}
});
