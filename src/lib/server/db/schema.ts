import { sql } from 'drizzle-orm';
import { check, index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';

// Times are Unix seconds, unless the name ends in `_ms`.
//
// Apps add their own tables, and their own columns to `user`. So our newer ones have names that
// start with `mailproof_`, which an app will not have taken.

/** An unverified user is only a claim on an address, and an address can have many. */
export const user = sqliteTable(
	'user',
	{
		id: text('id').primaryKey(),
		email: text('email').notNull(),
		/** For a claim: the page that its visitor asked for before signing up. */
		landingPath: text('landing_path'),
		/** When `pendingEmail` was asked for. */
		pendingEmailAt: integer('pending_email_at'),
		/** For a user who was imported unverified, until verified: see `auth/kept-user.ts`. */
		keptEmail: text('mailproof_kept_email'),
		/** Set while an operator keeps this user out: see `auth/disabled.ts`. */
		disabledAt: integer('mailproof_disabled_at'),
		/** The tag of the language that this user's mail is in. */
		language: text('mailproof_language'),
		emailVerified: integer('email_verified', { mode: 'boolean' }).notNull().default(false),
		passwordHash: text('password_hash').notNull(),
		pendingEmail: text('pending_email'),
		createdAt: integer('created_at').notNull()
	},
	(table) => [
		uniqueIndex('user_verified_email')
			.on(table.email)
			.where(sql`email_verified = 1`),
		index('user_claim_email')
			.on(table.email, table.createdAt)
			.where(sql`email_verified = 0`),
		index('user_change_age')
			.on(table.pendingEmailAt)
			.where(sql`pending_email_at is not null`),
		index('user_claim_age')
			.on(table.createdAt)
			.where(sql`email_verified = 0`),
		// Without it, each sweep would read every kept user.
		index('mailproof_user_kept')
			.on(table.keptEmail, table.createdAt)
			.where(sql`email_verified = 0`),
		// Our own hashes start with `$`, which sorts earlier, so they are not in it.
		index('mailproof_user_foreign_hash')
			.on(table.passwordHash)
			.where(sql`password_hash > 'imported:'`)
	]
);

const userId = () => text('user_id').references(() => user.id, { onDelete: 'cascade' });

export const session = sqliteTable(
	'session',
	{
		/** SHA-256 of the cookie's value. */
		id: text('id').primaryKey(),
		userId: userId().notNull(),
		/** These three let a double click get the same answer twice: see `auth/repeat.ts`. */
		formDigest: text('form_digest'),
		formSalt: text('form_salt'),
		landingPath: text('landing_path'),
		expiresAt: integer('expires_at').notNull(),
		createdAt: integer('created_at').notNull(),
		userAgent: text('user_agent').notNull()
	},
	(table) => [
		index('session_user').on(table.userId),
		index('session_expiry').on(table.expiresAt),
		index('session_form')
			.on(table.formDigest)
			.where(sql`form_digest is not null`)
	]
);

/** `factor` is the mailed code that adds an authenticator. `second-step` is half a sign-in. */
export type Purpose =
	'sign-up' | 'change' | 'reset' | 'finish' | 'undo' | 'sign-in' | 'factor' | 'second-step';

export type FirstStep = 'password' | 'link';

/** Every mailed link and code, whatever its purpose, and each sign-in that awaits its second step. */
export const token = sqliteTable(
	'email_verification_token',
	{
		/** SHA-256 of the token in the link. */
		id: text('id').primaryKey(),
		userId: userId().notNull(),
		/** The address that the link was sent to. */
		email: text('email').notNull(),
		purpose: text('purpose').$type<Purpose>().notNull(),
		codeHash: text('code_hash'),
		/** For a sign-in link: the claim that asked for it. That claim may be gone. */
		askerId: text('asker_id'),
		/** For half a sign-in: how its first step was made. */
		firstStep: text('first_step').$type<FirstStep>(),
		/** For an undo link: which of the user's changes of address it undoes. An earlier one wins. */
		changeNumber: integer('change_number'),
		/** For an undo link: the hash of the password that was used to change the address. */
		exposedHash: text('exposed_hash'),
		/** For an undo link: the second factor that the user had at the change. */
		factorId: text('factor_id'),
		/** The page that the visitor asked for before the link or the sign-in. */
		landingPath: text('landing_path'),
		expiresAt: integer('expires_at').notNull()
	},
	(table) => [
		index('token_user').on(table.userId),
		index('token_email').on(table.email),
		index('token_expiry').on(table.expiresAt)
	]
);

/** An address that may join, whatever the settings say: see `auth/join-rule.ts`. */
export const invitation = sqliteTable(
	'mailproof_invitation',
	{
		email: text('email').primaryKey(),
		createdAt: integer('created_at').notNull(),
		expiresAt: integer('expires_at').notNull()
	},
	(table) => [index('mailproof_invitation_expiry').on(table.expiresAt)]
);

/** An authenticator app. A user has at most one that is not removed. */
export const factor = sqliteTable(
	'mailproof_factor',
	{
		id: text('id').primaryKey(),
		userId: userId().notNull(),
		/** Encrypted with one of FACTOR_KEYS. */
		sealedSecret: text('sealed_secret').notNull(),
		/** The last few time steps whose codes were used, as in "[60000001][60000002]". */
		usedSteps: text('used_steps').notNull(),
		createdAt: integer('created_at').notNull(),
		removedAt: integer('removed_at')
	},
	(table) => [
		index('mailproof_factor_user').on(table.userId),
		uniqueIndex('mailproof_factor_live')
			.on(table.userId)
			.where(sql`removed_at is null`),
		index('mailproof_factor_removed')
			.on(table.removedAt)
			.where(sql`removed_at is not null`)
	]
);

/** A code is deleted when it is used. */
export const recoveryCode = sqliteTable(
	'mailproof_recovery_code',
	{
		/** SHA-256 of the code. */
		id: text('id').primaryKey(),
		userId: userId().notNull(),
		factorId: text('factor_id').notNull(),
		createdAt: integer('created_at').notNull()
	},
	(table) => [
		index('mailproof_recovery_code_user').on(table.userId),
		index('mailproof_recovery_code_factor').on(table.factorId)
	]
);

/** What a user is told by mail, and finds in the account's activity. */
type FactorChange =
	| 'factor-added'
	| 'factor-removed'
	| 'factor-restored'
	| 'recovery-codes-renewed'
	| 'operator-removed-factor';

export type FactorNotice = FactorChange | 'factor-guessed';

/** After `app:` comes the name of one of the app's own templates. `test` is `doctor`'s message. */
type MailKind =
	| 'verification'
	| 'reset'
	| 'password-changed'
	| 'password-set'
	| 'address-changed'
	| 'account-deleted'
	| 'invitation'
	| 'factor-code'
	| FactorNotice
	| 'test'
	| `app:${string}`;

export type MailStatus = 'queued' | 'sent' | 'refused' | 'failed';

/** What a failed attempt is put down to. `temporary` covers quotas, and all that has no clear cause. */
export type MailFault = 'recipient' | 'content' | 'operator' | 'temporary';

/** Why DNS says that a domain takes no mail. */
export type DomainProblem = 'null-mx' | 'no-domain' | 'no-mail-server';

/**
 * What became of a message after the mail server took it. `bounced` means that there is no such
 * mailbox or domain. `blocked` is any other failure, such as a spam filter's or a full mailbox.
 */
export type MailFate =
	'delayed' | 'delivered' | 'blocked' | 'suppressed' | 'complained' | 'bounced';

/**
 * Mail that was asked for, and events for the app's handlers: see `events/queue.ts`. It holds none of
 * our secrets: the sender creates those.
 */
export const outbox = sqliteTable(
	'outbox',
	{
		id: integer('id').primaryKey({ autoIncrement: true }),
		kind: text('kind').$type<MailKind | 'event'>().notNull(),
		userId: userId(),
		/** An address. For an event: its user's id. */
		recipient: text('recipient').notNull(),
		/** JSON: an event, or the data of the app's own mail until that is sent. Operators never see it. */
		payload: text('payload'),
		/** For a reset: where its link leads in the end. */
		landingPath: text('landing_path'),
		/** For a reset: the mailbox's limit was used up, so only an account's owner gets the mail. */
		isOverLimit: integer('is_over_limit', { mode: 'boolean' }).notNull().default(false),
		/** For mail that has no user to take it from: the language of whoever asked. */
		language: text('language'),
		status: text('status').$type<MailStatus>().notNull().default('queued'),
		attempts: integer('attempts').notNull().default(0),
		/** The subject of the message that the sender chose. Only operators see it. */
		subject: text('subject'),
		/** The mail server's last reply, or why it was not reached. For an event: the handler's error. */
		reply: text('reply'),
		/** Why the last attempt failed. With `template`, the app's mail could not even be written. */
		fault: text('fault').$type<MailFault | 'template'>(),
		/** For a verification: set if the recipient's domain takes no mail. */
		domainProblem: text('domain_problem').$type<DomainProblem>(),
		/** How often the mail server has rejected the content. */
		rejections: integer('rejections').notNull().default(0),
		/** For a verification: when the mail server was first given the content, whatever it replied. */
		handedOverAt: integer('handed_over_at'),
		/** These three hold a delivery report, and the sender never writes them: see `mail/report.ts`. */
		fate: text('fate').$type<MailFate>(),
		/** The report's status code, such as 5.1.1. */
		fateCode: text('fate_code'),
		reportedAt: integer('reported_at'),
		/** When an operator dropped it. */
		droppedAt: integer('dropped_at'),
		createdAt: integer('created_at').notNull(),
		/** When a sender may next take the row, so also the end of a lease. Null once finished. */
		dueAtMs: integer('due_at_ms'),
		finishedAt: integer('finished_at')
	},
	(table) => [
		index('outbox_user').on(table.userId),
		index('outbox_recipient').on(table.recipient),
		index('outbox_due')
			.on(table.dueAtMs)
			.where(sql`due_at_ms is not null`),
		// Without it, each look for events would read a whole backlog of mail.
		index('outbox_event')
			.on(table.dueAtMs)
			.where(sql`kind = 'event'`),
		index('outbox_finished')
			.on(table.finishedAt)
			.where(sql`finished_at is not null`)
	]
);

/** Has one row while the mail server can't be reached or refuses the login: see `mail/pause.ts`. */
export const mailPause = sqliteTable('mail_pause', {
	id: integer('id').primaryKey(),
	/** What waiting mail gives as its reply. */
	reason: text('reason').notNull(),
	startedAtMs: integer('started_at_ms').notNull(),
	/** When a sender may next try one message. */
	probeAtMs: integer('probe_at_ms').notNull()
});

/**
 * One rate limit for one subject, stored as the time when it will be full again: see
 * `auth/rate-limit.ts`.
 */
export const rateLimit = sqliteTable(
	'rate_limit',
	{ key: text('key').primaryKey(), fullAtMs: integer('full_at_ms').notNull() },
	(table) => [index('rate_limit_full').on(table.fullAtMs)]
);

export type ActivityKind =
	| 'signed-in'
	| 'verified'
	| 'password-changed'
	| 'password-reset'
	| 'password-set'
	| 'change-requested'
	| 'address-changed'
	| 'change-undone'
	| 'recovery-code-used'
	| FactorChange
	| 'operator-verified'
	| 'operator-signed-out'
	| 'operator-set-address'
	| 'operator-disabled'
	| 'operator-enabled'
	| 'operator-deleted';

export const activity = sqliteTable(
	'activity',
	{
		id: integer('id').primaryKey(),
		/** Null when an operator has deleted the user; `detail` then holds the id. */
		userId: userId(),
		kind: text('kind').$type<ActivityKind>().notNull(),
		detail: text('detail'),
		/** The verified address that the user left, so that an operator can find a stolen account. */
		oldEmail: text('old_email'),
		userAgent: text('user_agent'),
		createdAt: integer('created_at').notNull()
	},
	(table) => [index('activity_user').on(table.userId), index('activity_age').on(table.createdAt)]
);

/** Always empty. `commit` aborts a batch by breaking its check. */
export const precondition = sqliteTable('precondition', { holds: integer('holds') }, () => [
	check('precondition_holds', sql`holds = 1`)
]);

// Written as literals, since SQLite can't match a bound value to a partial index.
export const whereVerified = sql`${user.emailVerified} = 1`;
export const whereClaim = sql`${user.emailVerified} = 0`;
export const whereForeignHash = sql`${user.passwordHash} > 'imported:'`;
export const whereEnabled = sql`${user.disabledAt} is null`;
export const whereEvent = sql`${outbox.kind} = 'event'`;
export const whereMail = sql`${outbox.kind} <> 'event'`;
