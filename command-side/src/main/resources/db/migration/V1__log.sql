-- Every statement may run twice: H2 does not roll back a migration that a crash cut short.

CREATE TABLE IF NOT EXISTS event_log (
    position BIGINT PRIMARY KEY,
    source   ${text} NOT NULL,
    type     ${text} NOT NULL,
    line     BYTEA NOT NULL,
    hash     BYTEA NOT NULL
);
CREATE INDEX IF NOT EXISTS event_log_by_source ON event_log (source, position);

-- One row. A writer locks it for the length of a group, which orders the writers of all nodes.
CREATE TABLE IF NOT EXISTS log_head (
    id              INTEGER PRIMARY KEY,
    position        BIGINT NOT NULL,
    hash            ${text} NOT NULL,
    epoch_second    BIGINT NOT NULL,
    access_position BIGINT NOT NULL,
    commits         BIGINT NOT NULL
);
INSERT INTO log_head SELECT 1, 0, REPEAT('0', 64), 0, 0, 0 WHERE NOT EXISTS (SELECT 1 FROM log_head);

-- Write-side indexes and snapshots: all of it can be rebuilt from the log.
CREATE TABLE IF NOT EXISTS derived_row (
    row_key ${text} PRIMARY KEY,
    json    ${text} NOT NULL
);

-- What the log must not or cannot hold: key hashes and idempotency records.
CREATE TABLE IF NOT EXISTS private_row (
    row_key ${text} PRIMARY KEY,
    json    ${text} NOT NULL
);
