import type { Session, User } from './lucia';

/** Who is asking. */
export type Visitor = SignedIn | (Device & { user: null; session: null });

export type SignedIn = Device & { user: User; session: Session };

interface Device {
	/** An IPv4 address, or an IPv6 client's /64. */
	ip: string;
	userAgent: string;
	/** The language of the visitor's pages, if the app offers a choice. */
	language?: string;
	/** See `known-device.ts`. */
	deviceCookie?: string;
	/** The form that is being sent, if it has an id. */
	form?: SentForm;
}

/** What makes two requests one double click. See `repeat.ts`. */
export interface SentForm {
	/** Stands for the form's random id, its address and all its fields. It is never stored. */
	secret: string;
	/** The session cookie that came with it, or an empty string. */
	oldToken: string;
}
