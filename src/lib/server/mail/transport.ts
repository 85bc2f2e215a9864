// What the sender needs from a way of sending. `smtp.ts` and `inbox.ts` each provide one.
import type { MailFault } from '../db/schema';
import type { Stage } from './fault';
import type { Message } from './message';

export interface Outcome {
	/** `refused` is final. `deferred` surely did not arrive; `unknown` may have. Both are retried. */
	result: 'sent' | 'refused' | 'deferred' | 'unknown';
	reply: string;
	fault?: MailFault;
	/** The connection or the login failed, so no other message would do better. */
	isUnreachable?: boolean;
}

export interface SendOptions {
	/** See `reference.ts`. */
	reference?: string;
	/** A time of `performance.now()` at which to cancel the send, if that is before the usual limit. */
	deadlineMs?: number;
	onStage?(stage: Stage): void;
}

export interface Transport {
	send(recipient: string, message: Message, options?: SendOptions): Promise<Outcome>;
	close(): void;
}

export const SENDS_AT_ONCE = 8;
