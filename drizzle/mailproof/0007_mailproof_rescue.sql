ALTER TABLE `activity` ADD `old_email` text;--> statement-breakpoint
ALTER TABLE `user` ADD `mailproof_disabled_at` integer;