// How databases and spreadsheets write nothing, yes, no and times.
import { now } from '../../lib/server/time';

const NOTHING = /^(|null|\\N|none|nan|n\/a)$/i;
const YES = /^(true|t|yes|y|1(\.0+)?)$/i;
const NO = /^(false|f|no|n|0(\.0+)?)$/i;

/** Such as `2024-05-01T09:30:00.000Z`, Postgres's `2024-05-01 09:30:00.123456+00`, or a date alone. */
const YEAR_FIRST =
	/^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?)?$/i;
const UNIX_TIME = /^(\d{9,10})(?:\d{3}){0,2}(?:\.\d+)?$/;

export function isNothing(text: string): boolean {
	return NOTHING.test(text);
}

/** A time counts as yes: Supabase says when an address was confirmed, not whether. */
export function readYesOrNo(text: string): boolean | undefined {
	if (isNothing(text) || NO.test(text)) return false;
	return YES.test(text) || readTime(text) !== undefined || undefined;
}

/**
 * Returns Unix seconds. A time with no zone is in UTC. It never guesses at 01/02/2024, which is
 * January in some countries and February in others.
 */
export function readTime(text: string): number | undefined {
	// Seconds, milliseconds or microseconds.
	const [, seconds] = UNIX_TIME.exec(text) ?? [];
	if (seconds) return Number(seconds);
	const match = YEAR_FIRST.exec(text);
	if (!match) return undefined;
	const [, year, month, day, hour = '', minute = '00', second = '00', ...zone] = match;
	const [zoneHours = '+00', zoneMinutes = '00'] = zone;
	const time = `${hour.padStart(2, '0')}:${minute}:${second}${zoneHours}:${zoneMinutes}`;
	const ms = Date.parse(`${year}-${month}-${day}T${time}`);
	return Number.isNaN(ms) ? undefined : ms / 1000;
}

/** For the end of a ban. Postgres writes `infinity` for one that never ends. */
export function readIsInFuture(text: string): boolean | undefined {
	const time = text === 'infinity' ? Infinity : readTime(text);
	return time === undefined ? undefined : time > now();
}
