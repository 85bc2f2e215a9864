// All that is done after the response: sending mail, and running the app's event handlers.
import { hasHandlers } from './events/queue';
import { runDueEvents, startEventRunner } from './events/run';
import { sendDueMail, startSender } from './mail/sender';
import type { Worker } from './mail/worker';
import type { Services } from './services';

/** For a long-lived server. */
export function startBackground(services: Services): Worker {
	const workers = [startSender(services)];
	if (hasHandlers(services.options)) workers.push(startEventRunner(services));
	return {
		wake: () => workers.forEach((worker) => worker.wake()),
		stop: async () => void (await Promise.all(workers.map((worker) => worker.stop())))
	};
}

/** For a request. It ends by `deadlineMs`, which is a time of `performance.now()`. */
export async function doDueWork(
	services: Services,
	limits: { rounds: number; deadlineMs?: number }
): Promise<{ mailAttempts: number; eventAttempts?: number }> {
	const sending = sendDueMail(services, limits);
	if (!hasHandlers(services.options)) return { mailAttempts: await sending };

	let hasNewMail = false;
	const watched = { ...services, sendMailSoon: () => (hasNewMail = true) };
	const eventAttempts = await runDueEvents(watched, limits);
	const firstAttempts = await sending;
	// Otherwise the mail that a handler has sent would wait for the next call of /cron.
	const laterAttempts = hasNewMail ? await sendDueMail(services, limits) : 0;
	return { mailAttempts: firstAttempts + laterAttempts, eventAttempts };
}
