-- The APN * stands for every APN that has no row of its own.
CREATE TABLE assignment (
    imsi    TEXT NOT NULL,
    apn     TEXT NOT NULL,
    profile TEXT NOT NULL,
    PRIMARY KEY (imsi, apn)
) STRICT, WITHOUT ROWID;

-- What has been used under profiles with an allowance, up and down together.
CREATE TABLE usage (
    imsi  TEXT NOT NULL,
    apn   TEXT NOT NULL,
    bytes INTEGER NOT NULL CHECK (bytes >= 0),
    PRIMARY KEY (imsi, apn)
) STRICT, WITHOUT ROWID;
