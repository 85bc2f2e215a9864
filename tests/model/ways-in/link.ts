// What each mailed link may do, and for how long.
import { assert } from 'vitest';
import type { Mail } from '../../support/inbox.ts';
import type { Visitor } from '../../support/visitor.ts';
import { HOUR_MS, type Account, type Undo } from './account.ts';

export interface Link {
	kind: 'signIn' | 'reset' | 'change' | 'undo';
	to: string;
	url: string;
	code: string;
	/** Whether it must work now. If not, it must fail. */
	isLive(): boolean;
	/** How often its form has been sent. */
	tries: number;
	/** The browser that asked for a sign-in link. */
	asker?: Visitor;
	undo?: Undo;
}

export function readLink(account: Account, { recipients: [to], link: url, code = '' }: Mail): Link {
	const link = { to, url, code, tries: 0 };
	const sentAtMs = Date.now();
	const isWithin = (hours: number) => Date.now() - sentAtMs < hours * HOUR_MS;

	if (url.includes('/email-change-undo/')) {
		const undo = account.undos.find(({ email }) => email === to);
		assert(undo, 'an undo link goes only to an address that has the right');
		const isLive = () => !account.isDisabled && account.undos.includes(undo);
		return { ...link, kind: 'undo', undo, isLive };
	}
	assert(!account.isDisabled, 'a disabled user gets no link');
	if (url.includes('/email-verification/')) {
		const change = account.pendingChange;
		assert(change?.email === to, 'a link for a new address goes only there');
		const isLive = () => account.pendingChange === change && isWithin(2);
		return { ...link, kind: 'change', isLive };
	}
	assert(to === account.email, 'a reset or sign-in link goes only to the current address');
	const kind = url.includes('/password-reset/') ? 'reset' : 'signIn';
	const version = account.versions[kind];
	return { ...link, kind, isLive: () => account.versions[kind] === version && isWithin(1) };
}
