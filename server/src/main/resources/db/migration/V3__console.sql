-- Who is signed in to the console. A session is known by the hash of its cookie, and no backup carries it.
CREATE TABLE IF NOT EXISTS console_session (
    hash       ${text} PRIMARY KEY,
    party      ${text} NOT NULL,
    key_id     ${text} NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX IF NOT EXISTS console_session_by_party ON console_session (party, expires_at);
CREATE INDEX IF NOT EXISTS console_session_by_expiry ON console_session (expires_at);
