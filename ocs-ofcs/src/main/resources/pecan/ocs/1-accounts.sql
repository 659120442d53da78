-- Times are milliseconds since 1970.
CREATE TABLE account (
    imsi     TEXT PRIMARY KEY,
    -- In millionths.
    balance  INTEGER NOT NULL,
    -- What has been used but is too little to take from the balance yet, in 3,000,000ths of a millionth.
    fraction INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE usage (
    imsi         TEXT NOT NULL REFERENCES account,
    rating_group INTEGER NOT NULL,
    uplink       INTEGER NOT NULL,
    downlink     INTEGER NOT NULL,
    seconds      INTEGER NOT NULL,
    PRIMARY KEY (imsi, rating_group)
) STRICT, WITHOUT ROWID;

-- A session stays for a while after its end, so that a repeated request is still known.
CREATE TABLE session (
    id      TEXT PRIMARY KEY,
    gateway TEXT NOT NULL,
    imsi    TEXT NOT NULL REFERENCES account,
    -- OPEN, EXPIRED or TERMINATED.
    state   TEXT NOT NULL,
    heard   INTEGER NOT NULL,
    -- The highest CC-Request-Number, and the AVPs of its answer.
    number  INTEGER NOT NULL,
    answer  BLOB NOT NULL
) STRICT;

CREATE INDEX session_by_imsi ON session (imsi) WHERE state = 'OPEN';
CREATE INDEX session_by_age ON session (state, heard);

-- Requests that a later one has overtaken, and that have yet to come.
CREATE TABLE gap (
    session TEXT NOT NULL REFERENCES session ON DELETE CASCADE,
    first   INTEGER NOT NULL,
    last    INTEGER NOT NULL,
    PRIMARY KEY (session, first)
) STRICT, WITHOUT ROWID;

-- What an open session has been granted, and so holds in reserve.
CREATE TABLE quota (
    session      TEXT NOT NULL REFERENCES session ON DELETE CASCADE,
    rating_group INTEGER NOT NULL,
    bytes        INTEGER NOT NULL,
    seconds      INTEGER NOT NULL,
    -- The grant was final, or refused.
    starved      INTEGER NOT NULL,
    PRIMARY KEY (session, rating_group)
) STRICT, WITHOUT ROWID;

-- The Origin-State-Id with which each gateway last connected.
CREATE TABLE gateway (
    host     TEXT PRIMARY KEY,
    state_id INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- The bytes reported in the sessions whose ids have one prefix.
CREATE TABLE run (
    gateway TEXT NOT NULL,
    prefix  TEXT NOT NULL,
    bytes   INTEGER NOT NULL,
    heard   INTEGER NOT NULL,
    PRIMARY KEY (gateway, prefix)
) STRICT, WITHOUT ROWID;

CREATE INDEX run_by_age ON run (gateway, heard);
