-- Keys are hex, and rates are bit/s.
CREATE TABLE subscriber (
    imsi      TEXT PRIMARY KEY,
    algorithm TEXT NOT NULL,
    k         TEXT NOT NULL,
    opc       TEXT,
    amf       INTEGER NOT NULL,
    sqn       BIGINT NOT NULL,
    msisdn    TEXT,
    barred    BOOLEAN NOT NULL,
    ambr_up   BIGINT NOT NULL,
    ambr_down BIGINT NOT NULL,
    -- The Diameter identity of the MME that serves the UE, until it purges it.
    mme       TEXT
) WITHOUT ROWID;

-- Position 0 is the default APN.
CREATE TABLE subscriber_apn (
    imsi        TEXT NOT NULL REFERENCES subscriber ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    apn         TEXT NOT NULL,
    qci         INTEGER NOT NULL,
    priority    INTEGER NOT NULL,
    may_preempt BOOLEAN NOT NULL,
    preemptable BOOLEAN NOT NULL,
    ambr_up     BIGINT NOT NULL,
    ambr_down   BIGINT NOT NULL,
    ipv4        TEXT,
    PRIMARY KEY (imsi, position)
) WITHOUT ROWID;

CREATE INDEX subscriber_apn_ipv4 ON subscriber_apn (ipv4) WHERE ipv4 IS NOT NULL;
