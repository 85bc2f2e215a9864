import { json, text } from '@sveltejs/kit';
import { isSameSecret } from '$lib/server/auth/digest';
import { doDueWork } from '$lib/server/background';
import { sweep } from '$lib/server/flows/operator/sweep';
import { notFoundPage } from '$lib/server/http/failure';
import { probeNow } from '$lib/server/mail/pause';
import type { RequestHandler } from './$types';

const ROUNDS = 10;

// Netlify ends a scheduled run after 30 s, so we stop within 25. Both times count from the start,
// and each leaves the database its 5 s to finish: a chunk of the sweep, or the record of a send.
const SWEEP_UNTIL_MS = 8000;
const SEND_UNTIL_MS = 19_000;

export const GET: RequestHandler = async (event) => {
	const { services } = event.locals;
	const { cronSecret } = services.config;
	if (!cronSecret) return notFoundPage(event);

	const offered = event.request.headers.get('authorization') ?? '';
	if (!isSameSecret(offered, `Bearer ${cronSecret}`)) {
		const headers = { 'www-authenticate': 'Bearer' };
		return text('Send CRON_SECRET as a bearer token.\n', { status: 401, headers });
	}

	const startedAt = performance.now();
	// The sweep goes first, so that a mail server that hangs can't use up its time.
	const sweeping = sweep(services, startedAt + SWEEP_UNTIL_MS);
	// If it fails, the mail still goes, and the failure is the answer.
	await Promise.allSettled([sweeping]);
	// The next call may be a minute away, which is too long to put off a probe.
	await probeNow(services.db);
	const attempts = await doDueWork(services, {
		rounds: ROUNDS,
		deadlineMs: startedAt + SEND_UNTIL_MS
	});
	return json({ ...attempts, sweptRows: await sweeping });
};

export const POST = GET;
