/** If the app has a `kit.paths.base`, put that first. */
const CRON_PATH = '/cron';

export interface CronSettings {
	ORIGIN?: string;
	CRON_SECRET?: string;
}

/** Requests /cron. Throws if that fails, so that the platform shows the scheduled run as failed. */
export async function callCron(
	{ ORIGIN, CRON_SECRET }: CronSettings,
	send: (request: Request) => Promise<Response>
): Promise<void> {
	if (!ORIGIN || !CRON_SECRET)
		throw new Error('Set ORIGIN and CRON_SECRET, or no mail is retried.');
	const headers = { authorization: `Bearer ${CRON_SECRET}` };
	const response = await send(new Request(new URL(CRON_PATH, ORIGIN), { headers }));
	if (!response.ok) throw new Error(`${CRON_PATH} answered ${response.status}.`);
}
