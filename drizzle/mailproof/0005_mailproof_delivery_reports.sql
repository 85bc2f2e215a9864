ALTER TABLE `outbox` ADD `fate` text;--> statement-breakpoint
ALTER TABLE `outbox` ADD `fate_code` text;--> statement-breakpoint
ALTER TABLE `outbox` ADD `reported_at` integer;