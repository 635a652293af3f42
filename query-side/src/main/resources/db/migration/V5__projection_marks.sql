-- The head of the log, with its hash, under which a read model took its last slice; and how often it was cleared.
ALTER TABLE projection ADD COLUMN IF NOT EXISTS mark_position BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE projection ADD COLUMN IF NOT EXISTS mark_hash ${text} DEFAULT '' NOT NULL;
ALTER TABLE projection ADD COLUMN IF NOT EXISTS clearings BIGINT DEFAULT 0 NOT NULL;

-- A node of format 1 moves a read model without its mark. The name is its error message.
UPDATE projection SET mark_position = position;
ALTER TABLE projection DROP CONSTRAINT IF EXISTS "a newer release keeps the read models: stop this node";
ALTER TABLE projection ADD CONSTRAINT "a newer release keeps the read models: stop this node" CHECK (position <= mark_position);
