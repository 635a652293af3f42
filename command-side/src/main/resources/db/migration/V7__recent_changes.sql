-- A ring of the last commits that nodes made in turn, with the cached rows that each changed.
CREATE TABLE IF NOT EXISTS recent_change (
    slot     INTEGER PRIMARY KEY,
    commits  BIGINT NOT NULL,
    hash     ${text} NOT NULL,
    json     ${text} NOT NULL
);
