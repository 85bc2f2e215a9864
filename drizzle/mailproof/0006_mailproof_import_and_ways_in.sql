CREATE TABLE `mailproof_factor` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`sealed_secret` text NOT NULL,
	`used_steps` text NOT NULL,
	`created_at` integer NOT NULL,
	`removed_at` integer,
	FOREIGN KEY (`user_id`) REFERENCES `user`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `mailproof_factor_user` ON `mailproof_factor` (`user_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `mailproof_factor_live` ON `mailproof_factor` (`user_id`) WHERE removed_at is null;--> statement-breakpoint
CREATE INDEX `mailproof_factor_removed` ON `mailproof_factor` (`removed_at`) WHERE removed_at is not null;--> statement-breakpoint
CREATE TABLE `mailproof_invitation` (
	`email` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `mailproof_invitation_expiry` ON `mailproof_invitation` (`expires_at`);--> statement-breakpoint
CREATE TABLE `mailproof_recovery_code` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`factor_id` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `user`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `mailproof_recovery_code_user` ON `mailproof_recovery_code` (`user_id`);--> statement-breakpoint
CREATE INDEX `mailproof_recovery_code_factor` ON `mailproof_recovery_code` (`factor_id`);--> statement-breakpoint
ALTER TABLE `activity` ADD `old_email` text;--> statement-breakpoint
ALTER TABLE `email_verification_token` ADD `asker_id` text;--> statement-breakpoint
ALTER TABLE `email_verification_token` ADD `first_step` text;--> statement-breakpoint
ALTER TABLE `email_verification_token` ADD `factor_id` text;--> statement-breakpoint
ALTER TABLE `user` ADD `mailproof_kept_email` text;--> statement-breakpoint
ALTER TABLE `user` ADD `mailproof_disabled_at` integer;--> statement-breakpoint
CREATE INDEX `mailproof_user_kept` ON `user` (`mailproof_kept_email`,`created_at`) WHERE email_verified = 0;--> statement-breakpoint
CREATE INDEX `mailproof_user_foreign_hash` ON `user` (`password_hash`) WHERE password_hash > 'imported:';