-- Times are seconds since 1970. The columns from type on are copied out of ber, and are null if it cannot be read.
CREATE TABLE record (
    id             INTEGER PRIMARY KEY,
    -- SHA-256 of ber. A gateway numbers its records, so only a duplicate has the same octets.
    digest         BLOB NOT NULL UNIQUE,
    received       INTEGER NOT NULL,
    ber            BLOB NOT NULL,
    type           TEXT,
    imsi           TEXT,
    gateway        TEXT,
    local_sequence INTEGER,
    opened         INTEGER,
    uplink         INTEGER,
    downlink       INTEGER
) STRICT;

CREATE INDEX record_by_imsi ON record (imsi);
CREATE INDEX record_by_gateway ON record (gateway, local_sequence);

CREATE TABLE file (
    number       INTEGER PRIMARY KEY,
    first_record INTEGER NOT NULL,
    last_record  INTEGER NOT NULL,
    closed       INTEGER NOT NULL,
    closure      TEXT NOT NULL,
    written      INTEGER NOT NULL DEFAULT 0
) STRICT;
