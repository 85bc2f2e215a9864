import { receiveReport } from '$lib/server/http/mail-events';
import { resendWebhook } from '$lib/server/mail/webhooks/resend';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = (event) => receiveReport(event, resendWebhook);
