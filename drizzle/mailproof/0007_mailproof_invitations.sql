CREATE TABLE `mailproof_invitation` (
	`email` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `mailproof_invitation_expiry` ON `mailproof_invitation` (`expires_at`);--> statement-breakpoint
CREATE INDEX `mailproof_user_kept_email` ON `user` (`mailproof_kept_email`) WHERE mailproof_kept_email is not null;