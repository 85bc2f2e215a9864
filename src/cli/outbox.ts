import type { DomainProblem } from '../lib/server/db/schema';
import {
	dropMail,
	listMail,
	retryMail,
	type MailReport
} from '../lib/server/flows/operator/manage-outbox';
import { LEASE } from '../lib/server/mail/outbox';
import { asDate, counted } from '../lib/words/english/formats';
import { withServices } from './database';
import { describeFate, FATES } from './fate';
import { inWords, print, refuse, type Format } from './output';

const DOMAIN_PROBLEMS: Record<DomainProblem, string> = {
	'null-mx': 'the domain says that it takes no mail (null MX)',
	'no-domain': 'the domain does not exist',
	'no-mail-server': 'the domain has no MX, A or AAAA record'
};

export async function list(options: Format & { all: boolean; limit: number }): Promise<void> {
	const found = await withServices((services) => listMail(services, options));
	const { total, mail } = found;
	const lines = mail.flatMap(describeMail);
	if (total === 0) lines.push(options.all ? 'The outbox is empty.' : 'There is no unsent mail.');
	if (total > mail.length) lines.push(`${total - mail.length} more. Raise --limit to see them.`);
	print(options, found, lines);
}

export async function retry(ids: number[], format: Format): Promise<void> {
	const result = await withServices((services) => retryMail(services, ids));
	if (!result.ok) refuse(result);
	const { retried, queued } = result;
	const lines = [
		`${counted(retried, 'message')} made due now. The running server does the sending.`
	];
	if (queued > retried) {
		lines.push(`${queued - retried} already under way, or due within ${inWords(LEASE.seconds())}.`);
	}
	print(format, { retried, queued }, queued > 0 ? lines : ['There is no mail to retry.']);
}

export async function drop(ids: number[], format: Format): Promise<void> {
	const result = await withServices((services) => dropMail(services, ids));
	if (!result.ok) refuse(result);
	const { dropped } = result;
	print(format, { dropped }, [`${counted(dropped, 'message')} dropped.`]);
}

export function describeMail(mail: MailReport): string[] {
	const { id, status, kind, recipient, subject, reply, finishedAt, nextAttemptAt } = mail;
	const progress = [
		`asked for ${asDate(mail.createdAt)}`,
		counted(mail.attempts, 'attempt'),
		finishedAt && `finished ${asDate(finishedAt)}`,
		mail.droppedAt && `dropped ${asDate(mail.droppedAt)}`,
		nextAttemptAt && `next ${asDate(nextAttemptAt)}`
	];
	return [
		`Mail ${id}: ${status}, ${kind} to ${recipient}`,
		`  ${progress.filter(Boolean).join('; ')}`,
		...(mail.domainProblem ? [`  DNS: ${DOMAIN_PROBLEMS[mail.domainProblem]}`] : []),
		...(subject ? [`  Subject: ${subject}`] : []),
		...(reply ? [`  Reply: ${reply}`] : []),
		...describeReport(mail)
	];
}

function describeReport({ fate, fateCode, reportedAt }: MailReport): string[] {
	if (!fate || !reportedAt) return [];
	const { fix } = FATES[fate];
	return [
		`  Report of ${asDate(reportedAt)}: ${describeFate(fate, fateCode)}`,
		...(fix ? [`  Fix: ${fix}`] : [])
	];
}
