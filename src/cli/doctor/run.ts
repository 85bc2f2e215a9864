import { columns, print, type Format } from '../output';
import { checkDatabase } from './database';
import { checkSenderDomain } from './dns';
import { skip, type Finding } from './finding';
import { checkProvider } from './provider';
import { withReport } from './report';
import { checkProxy, checkSettings } from './settings';
import { checkSmtp, sendTestMail } from './smtp';

type Check = Finding & { name: string };

export async function runDoctor(
	options: Format & { sendTo?: string; dkimSelector?: string }
): Promise<void> {
	const { config, bad, findings } = checkSettings();
	const skipWithout = (...needs: string[]): Finding | undefined => {
		const name = ['.env', ...needs].find((need) => bad.has(need));
		return name === undefined ? undefined : skip(`It needs ${name}.`);
	};

	const noDatabase = skipWithout('DATABASE_URL');
	const {
		database,
		outbox,
		events = [],
		joining = [],
		factors = []
	} = noDatabase ? { database: noDatabase, outbox: [noDatabase] } : await checkDatabase(config);
	const checks = [
		...named('settings', ...findings),
		...named('proxy', skipWithout('ORIGIN', 'ADDRESS_HEADER') ?? checkProxy(config)),
		...named('database', database),
		...named('outbox', ...outbox),
		...named('events', ...events),
		...(skipWithout('SIGN_UP', 'ALLOWED_DOMAINS', 'DNS_CHECK') ? [] : named('joining', ...joining)),
		...named('factors', ...factors),
		...named(
			config.mailUrl || bad.has('MAIL_URL') ? 'provider' : 'smtp',
			skipWithout('SMTP_URL', 'MAIL_URL') ??
				(await (config.mailUrl ? checkProvider : checkSmtp)(config))
		)
	];
	const noDns = skipWithout('DNS_CHECK', 'MAIL_FROM');
	checks.push(...(await checkSenderDomain(config, { ...options, skipped: noDns })));
	if (options.sendTo !== undefined) {
		const skipped = skipWithout('SMTP_URL', 'MAIL_URL', 'MAIL_FROM');
		const { sendTo } = options;
		const { send, report = [] } = skipped
			? { send: skipped }
			: await withReport(config, sendTo, skipWithout('DATABASE_URL', 'SECRET_KEY'), (reference) =>
					sendTestMail(config, sendTo, reference)
				);
		checks.push(...named('send', send), ...named('report', ...report));
	}

	const ok = checks.every(({ status }) => status !== 'fail');
	print(options, { ok, checks }, columns(checks.flatMap(describe)));
	if (!ok) process.exitCode = 1;
}

function named(name: string, ...findings: Finding[]): Check[] {
	return findings.map((finding) => ({ name, ...finding }));
}

function describe(check: Check): [string, string][] {
	const line: [string, string] = [`${check.status.padEnd(4)}  ${check.name}`, check.detail];
	return 'fix' in check ? [line, ['', `Fix: ${check.fix}`]] : [line];
}
