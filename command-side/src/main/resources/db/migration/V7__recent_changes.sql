-- A ring of the last commits that nodes made in turn, with the keys of the cached rows that each changed.
CREATE TABLE IF NOT EXISTS recent_change (
    slot     INTEGER PRIMARY KEY,
    commits  BIGINT NOT NULL,
    hash     ${text} NOT NULL,
    row_keys ${text} NOT NULL
);
