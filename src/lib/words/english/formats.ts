// How English writes values. Only English text may use these: the catalogue, and the command.
import type { Device, Duration } from '../values';

export function counted(amount: number, noun: string): string {
	return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function asDuration({ amount, unit }: Duration): string {
	return counted(amount, unit);
}

/** Such as "21 Dec 2026, 07:02 UTC". Without JavaScript we can't know the visitor's time zone. */
export function asDate(seconds: number): string {
	const [, day, month, year, time] = new Date(seconds * 1000).toUTCString().split(' ');
	return `${Number(day)} ${month} ${year}, ${time.slice(0, 5)} UTC`;
}

/** Such as "a, b or c". */
export function asChoice(names: string[]): string {
	return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
}

export function asDevice({ browser = 'Unknown browser', system }: Device): string {
	return system ? `${browser} on ${system}` : browser;
}
