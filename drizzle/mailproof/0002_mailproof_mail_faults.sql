CREATE TABLE `mail_pause` (
	`id` integer PRIMARY KEY NOT NULL,
	`reason` text NOT NULL,
	`started_at_ms` integer NOT NULL,
	`probe_at_ms` integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE `outbox` ADD `fault` text;--> statement-breakpoint
ALTER TABLE `outbox` ADD `rejections` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `outbox` ADD `handed_over_at` integer;--> statement-breakpoint
ALTER TABLE `outbox` ADD `dropped_at` integer;