ALTER TABLE `outbox` ADD `landing_path` text;--> statement-breakpoint
ALTER TABLE `outbox` ADD `is_over_limit` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `session` ADD `form_digest` text;--> statement-breakpoint
ALTER TABLE `session` ADD `form_salt` text;--> statement-breakpoint
ALTER TABLE `session` ADD `landing_path` text;--> statement-breakpoint
CREATE INDEX `session_form` ON `session` (`form_digest`) WHERE form_digest is not null;--> statement-breakpoint
ALTER TABLE `email_verification_token` ADD `exposed_hash` text;--> statement-breakpoint
ALTER TABLE `email_verification_token` ADD `landing_path` text;--> statement-breakpoint
ALTER TABLE `user` ADD `landing_path` text;--> statement-breakpoint
ALTER TABLE `user` ADD `pending_email_at` integer;--> statement-breakpoint
CREATE INDEX `user_change_age` ON `user` (`pending_email_at`) WHERE pending_email_at is not null;--> statement-breakpoint
-- A change that is pending now gets its whole lifetime from here.
UPDATE `user` SET `pending_email_at` = cast(strftime('%s', 'now') AS integer) WHERE `pending_email` IS NOT NULL;--> statement-breakpoint
UPDATE `email_verification_token` SET `exposed_hash` = (
	SELECT `password_hash` FROM `user` WHERE `id` = `user_id`
) WHERE `purpose` = 'undo';
