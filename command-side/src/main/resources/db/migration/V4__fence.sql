-- A node stops when it reads a format other than its own.
ALTER TABLE log_head ADD COLUMN IF NOT EXISTS format INTEGER DEFAULT 2 NOT NULL;

-- A node of format 1 never reads it, but it also raises commits without format_commits. The name is its error message.
ALTER TABLE log_head ADD COLUMN IF NOT EXISTS format_commits BIGINT DEFAULT 0 NOT NULL;
UPDATE log_head SET format_commits = commits;
ALTER TABLE log_head DROP CONSTRAINT IF EXISTS "a newer release has upgraded the store: stop this node";
ALTER TABLE log_head ADD CONSTRAINT "a newer release has upgraded the store: stop this node" CHECK (format_commits = commits);
