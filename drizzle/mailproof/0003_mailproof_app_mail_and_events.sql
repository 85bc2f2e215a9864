ALTER TABLE `outbox` ADD `payload` text;--> statement-breakpoint
CREATE INDEX `outbox_event` ON `outbox` (`due_at_ms`) WHERE kind = 'event';