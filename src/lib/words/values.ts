// What messages take besides text and numbers. These values are the same in every language.

export interface Duration {
	amount: number;
	unit: 'second' | 'minute' | 'hour' | 'day';
}

/** A browser and its operating system. Each is missing if we can't tell. */
export interface Device {
	browser?: string;
	system?: string;
}

/** Who may join: anyone with an invitation, and anyone at these domains, if there are any. */
export interface JoinRule {
	domains: string[];
}

/** A length of time as a round number. It rounds up, so that waiting that long is always enough. */
export function roundUp(seconds: number): Duration {
	const minutes = Math.ceil(seconds / 60);
	const hours = Math.ceil(minutes / 60);
	if (seconds < 60) return { amount: Math.max(1, Math.ceil(seconds)), unit: 'second' };
	if (minutes < 60) return { amount: minutes, unit: 'minute' };
	if (hours < 48) return { amount: hours, unit: 'hour' };
	return { amount: Math.ceil(hours / 24), unit: 'day' };
}
