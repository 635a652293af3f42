-- The tables of each read model come from its row records, through a repeatable migration of its own.

-- Axon's token store: which node runs a projection or holds a duty.
CREATE TABLE IF NOT EXISTS TokenEntry (
    processorName VARCHAR(255) NOT NULL,
    segment       INTEGER NOT NULL,
    token         BYTEA,
    tokenType     VARCHAR(255),
    timestamp     VARCHAR(255),
    owner         VARCHAR(255),
    PRIMARY KEY (processorName, segment)
);

-- Where each read model stands, which a query reads in its own snapshot.
CREATE TABLE IF NOT EXISTS projection (
    name          ${text} PRIMARY KEY,
    position      BIGINT NOT NULL,
    rebuilds      BIGINT DEFAULT 0 NOT NULL,
    rebuild_until BIGINT DEFAULT 0 NOT NULL,
    error         ${text}
);
