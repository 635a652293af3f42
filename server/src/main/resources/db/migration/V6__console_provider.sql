-- A session that the identity provider opened has no key. If it came by a link, it ends with that.
ALTER TABLE console_session ALTER COLUMN key_id DROP NOT NULL;
ALTER TABLE console_session ADD COLUMN IF NOT EXISTS link_id ${text};
