import { checkSenderDomain } from '../../src/cli/doctor/dns.ts';
import { readConfig } from '../../src/lib/server/config.ts';
import { SECRET_KEY } from '../support/app.ts';
import { startDns } from '../support/dns.ts';
import { expect, test } from '../support/test.ts';

const DOMAIN = 'mail.example.co.uk';
const SPF = 'v=spf1 include:provider.example ~all';
const DMARC = 'v=DMARC1; p=none';
const OWN = `_dmarc.${DOMAIN}`;
const PARENT = '_dmarc.example.co.uk';
const KEY = `s1._domainkey.${DOMAIN}`;

test.for([
	['spf', 'ok', SPF, { [DOMAIN]: { TXT: [SPF, 'v=spf10', 'site-verification=1'] } }],
	['spf', 'ok', 'no SPF record', { [DOMAIN]: {} }],
	['spf', 'warn', '2 SPF records', { [DOMAIN]: { TXT: [SPF, ['v=sp', 'f1 -all']] } }],
	['spf', 'warn', 'look-up failed', { [DOMAIN]: 'SERVFAIL' }],
	['dmarc', 'ok', OWN, { [OWN]: { TXT: [DMARC] }, [PARENT]: { TXT: [DMARC, DMARC] } }],
	['dmarc', 'ok', PARENT, { [OWN]: { TXT: [SPF] }, [PARENT]: { TXT: [DMARC] } }],
	['dmarc', 'warn', '2 DMARC', { [OWN]: { TXT: [DMARC, DMARC] }, [PARENT]: { TXT: [DMARC] } }],
	['dmarc', 'warn', 'no DMARC record', { '_dmarc.uk': { TXT: [DMARC] } }],
	['dmarc', 'warn', 'no DMARC record', { '_dmarc.co.uk': { TXT: [`${DMARC}; psd=y`] } }],
	['dmarc', 'warn', 'look-up failed', { [OWN]: 'SERVFAIL', [PARENT]: { TXT: [DMARC] } }],
	['dkim', 'ok', 'has a key', { [KEY]: { TXT: [['v=DKIM1; k=rsa; p=', 'MIGf']] } }],
	['dkim', 'ok', 'has a key', { [KEY]: { TXT: ['p=MIGf'] } }],
	['dkim', 'warn', 'no DKIM key', { [KEY]: { TXT: ['v=DKIM1; p=; k=rsa'] } }],
	['dkim', 'warn', 'no DKIM key', {}]
])('%s is %s: %s', async ([name, status, detail, zone]) => {
	const dns = await startDns(zone);
	const config = readConfig({
		ORIGIN: 'http://localhost',
		SECRET_KEY,
		MAIL_FROM: `App <app@${DOMAIN}>`,
		DNS_CHECK: dns.address
	});

	const checks = await checkSenderDomain(config, { dkimSelector: 's1' });

	expect(checks.find((check) => check.name === name)).toMatchObject({
		status,
		detail: expect.stringContaining(detail)
	});
});
