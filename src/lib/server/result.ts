import type { Wording } from '../words/english';

/** Why a flow said no. It has no language until `http/refuse.ts` or the command shows it. */
export type Refusal = { ok: false } & (
	| { reason: 'invalid'; message: Wording; field?: string }
	| { reason: 'limited'; message: Wording; retryAfter: number; resetHelps: boolean }
	// The link or code is good, but `refuseAddress` or the rule on who may join refuses its address.
	| { reason: 'refused-address'; message: Wording; isChange: boolean }
	| { reason: 'dead-link' }
	| { reason: 'incomplete-link' }
	| { reason: 'session-changed' }
);

export type Invalid = Extract<Refusal, { reason: 'invalid' }>;

export type Result<Value = object> = ({ ok: true } & Value) | Refusal;

export const deadLink: Refusal = { ok: false, reason: 'dead-link' };

/** The session was ended, or its user changed, while the request was under way. */
export const sessionChanged: Refusal = { ok: false, reason: 'session-changed' };

export function invalid(field: string, message: Wording): Invalid {
	return { ok: false, reason: 'invalid', field, message };
}
