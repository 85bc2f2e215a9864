import { receiveReport } from '$lib/server/http/mail-events';
import { postmarkWebhook } from '$lib/server/mail/webhooks/postmark';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = (event) => receiveReport(event, postmarkWebhook);
