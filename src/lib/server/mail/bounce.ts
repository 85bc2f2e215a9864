// Reads a bounce in the standard form: a delivery status notification (DSN) of RFC 3464.
import PostalMime, { type Email } from 'postal-mime';
import type { MailFate } from '../db/schema';
import { parseReference } from './reference';
import { findStatusCode, RANK, type Report } from './report';

// Other 5.x.x codes, and above all the common 5.0.0, can also come from a spam filter.
const NO_SUCH_MAILBOX_OR_DOMAIN = ['5.1.1', '5.1.2', '5.1.3', '5.1.6', '5.1.10', '5.4.4'];

const STATUS_TYPE = /^message\/(global-)?delivery-status$/;
const RECIPIENT_HEADERS = ['delivered-to', 'x-original-to', 'envelope-to', 'to'];

type Status = Omit<Report, 'reference'>;

export interface Bounce extends Status {
	/** All that looks like one of our references. A relay may have put in an id of its own. */
	references: string[];
}

/** Returns nothing for any other message, such as an automatic reply. */
export async function parseBounce(raw: Uint8Array): Promise<Bounce | undefined> {
	// A report that is quoted inside the message is about some other mail, so we leave it unopened.
	const mail = await PostalMime.parse(raw, {
		forceRfc822Attachments: true,
		attachmentEncoding: 'utf8'
	}).catch(() => undefined);
	const part = mail?.attachments.find(({ mimeType }) => STATUS_TYPE.test(mimeType));
	if (!mail || typeof part?.content !== 'string') return undefined;

	// There is a block for each recipient. Our mail has one, but an alias can make several of it.
	const [worst] = part.content
		.split(/\n\r?\n/)
		.flatMap((block) => readStatus(block) ?? [])
		.sort((a, b) => RANK[b.fate] - RANK[a.fate]);
	return worst && { ...worst, references: findReferences(mail, part.content) };
}

function readStatus(block: string): Status | undefined {
	const code = findStatusCode(field(block, 'Status'));
	const fate = fateOf(field(block, 'Action').toLowerCase(), code);
	return fate && { fate, code };
}

function fateOf(action: string, code = ''): MailFate | undefined {
	if (action.startsWith('delivered')) return 'delivered';
	if (action.startsWith('delayed')) return 'delayed';
	if (!action.startsWith('failed')) return undefined;
	return NO_SUCH_MAILBOX_OR_DOMAIN.includes(code) ? 'bounced' : 'blocked';
}

function findReferences({ headers }: Email, status: string): string[] {
	const tags = headers
		.filter(({ key }) => RECIPIENT_HEADERS.includes(key))
		.map(({ value }) => /\+([\w-]{1,64})@/.exec(value)?.[1] ?? '');
	const found = [field(status, 'Original-Envelope-Id'), ...tags].map((one) => one.toLowerCase());
	return [...new Set(found)].filter(parseReference).slice(0, RECIPIENT_HEADERS.length + 1);
}

/** A field starts a line. The remote server's words are indented, so they can't pose as one. */
function field(block: string, name: string): string {
	return new RegExp(`(?:^|\\n)${name}[ \\t]*:(.*)`, 'i').exec(block)?.[1].trim() ?? '';
}
