ALTER TABLE `outbox` ADD `language` text;--> statement-breakpoint
ALTER TABLE `user` ADD `mailproof_language` text;