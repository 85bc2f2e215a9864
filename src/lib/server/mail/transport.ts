// What the sender needs from a way of sending. `smtp.ts`, `https.ts` and `inbox.ts` provide them.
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
	/**
	 * The send reached the stage `content`, but failed for a reason that can't depend on the content:
	 * the connection, the key or the form of the address. So the waiting page may show the failure.
	 */
	isContentUnread?: boolean;
	/** How long the provider has asked us to wait. */
	retryAfterMs?: number;
}

interface SendOptions {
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
