// Reports as Resend, Postmark and a mail server send them. We wrote them from the published formats.
import { createHmac } from 'node:crypto';
import type { Answer } from '../../support/answer.ts';
import type { App } from '../../support/app.ts';
import type { Headers } from '../../support/browser.ts';

const KEY = Buffer.from('the key of a webhook in these tests');
export const MAIL_EVENTS_SECRET = `whsec_${KEY.toString('base64')}`;
export const WITH_REPORTS = { MAIL_EVENTS_SECRET, BOUNCE_ADDRESS: 'bounces@example.org' };

/** Returns a list that gets each message's reference, as the mail server sees it. */
export function watchReferences(app: App): string[] {
	const references: string[] = [];
	app.inbox.onSender = (address) => references.push(/\+(.*)@/.exec(address)?.[1] ?? '');
	return references;
}

export function postReport(
	app: App,
	provider: string,
	body: string,
	proof: Headers
): Promise<Answer> {
	const headers = {
		'content-type': 'application/json',
		accept: '*/*',
		origin: undefined,
		...proof
	};
	return app.stranger().send('POST', `/mail-events/${provider}`, { body, headers });
}

export function signed(body: string, { key = KEY, age = 0 } = {}): Headers {
	const timestamp = String(Math.floor(Date.now() / 1000) - age);
	const signature = createHmac('sha256', key).update(`msg_1.${timestamp}.${body}`).digest('base64');
	return { 'svix-id': 'msg_1', 'svix-timestamp': timestamp, 'svix-signature': `v1,${signature}` };
}

export function basic(password = MAIL_EVENTS_SECRET): Headers {
	return { authorization: `Basic ${btoa(`postmark:${password}`)}` };
}

export function resendEvent(reference: string, type: string, data: object = {}): string {
	return JSON.stringify({ type: `email.${type}`, data: { tags: { reference }, ...data } });
}

export function resendBounce(type = 'Permanent', subType = 'General', says = '550 5.1.1'): object {
	return { bounce: { type, subType, message: says, diagnosticCode: [`smtp; ${says}`] } };
}

export function fromResend(app: App, ...event: Parameters<typeof resendEvent>): Promise<Answer> {
	const body = resendEvent(...event);
	return postReport(app, 'resend', body, signed(body));
}

export function fromPostmark(app: App, reference: string, event: object): Promise<Answer> {
	return postReport(
		app,
		'postmark',
		JSON.stringify({ Metadata: { reference }, ...event }),
		basic()
	);
}

/** A bounce of RFC 3464. */
export function bounceMessage({
	to = 'bounces@example.org',
	envelopeId = 'none',
	action = 'failed',
	status = '5.1.1',
	returned = 'Subject: Verify'
}): string {
	return `From: MAILER-DAEMON@relay.example.org
To: ${to}
Content-Type: multipart/report; report-type=delivery-status; boundary=part

--part
Content-Type: text/plain

Your message could not be delivered.

--part
Content-Type: message/delivery-status

Reporting-MTA: dns; relay.example.org
Original-Envelope-Id: ${envelopeId}

Final-Recipient: rfc822; someone-else@example.com
Action: ${action}
Diagnostic-Code: smtp; 550 The remote server's words
 Status: 5.1.2
Status: ${status}

--part
Content-Type: message/rfc822

${returned}

--part--
`;
}
