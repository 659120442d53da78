-- As release 0.1 wrote it. This file never changes.
CREATE TABLE account (
    imsi     TEXT PRIMARY KEY,
    balance  INTEGER NOT NULL,
    fraction INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE TABLE gap (
    session TEXT NOT NULL REFERENCES session ON DELETE CASCADE,
    first   INTEGER NOT NULL,
    last    INTEGER NOT NULL,
    PRIMARY KEY (session, first)
) STRICT, WITHOUT ROWID;
CREATE TABLE gateway (
    host     TEXT PRIMARY KEY,
    state_id INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE TABLE quota (
    session      TEXT NOT NULL REFERENCES session ON DELETE CASCADE,
    rating_group INTEGER NOT NULL,
    bytes        INTEGER NOT NULL,
    seconds      INTEGER NOT NULL,
    starved      INTEGER NOT NULL,
    PRIMARY KEY (session, rating_group)
) STRICT, WITHOUT ROWID;
CREATE TABLE run (
    gateway TEXT NOT NULL,
    prefix  TEXT NOT NULL,
    bytes   INTEGER NOT NULL,
    heard   INTEGER NOT NULL,
    PRIMARY KEY (gateway, prefix)
) STRICT, WITHOUT ROWID;
CREATE TABLE session (
    id      TEXT PRIMARY KEY,
    gateway TEXT NOT NULL,
    imsi    TEXT NOT NULL REFERENCES account,
    state   TEXT NOT NULL,
    heard   INTEGER NOT NULL,
    number  INTEGER NOT NULL,
    answer  BLOB NOT NULL
) STRICT;
CREATE TABLE usage (
    imsi         TEXT NOT NULL REFERENCES account,
    rating_group INTEGER NOT NULL,
    uplink       INTEGER NOT NULL,
    downlink     INTEGER NOT NULL,
    seconds      INTEGER NOT NULL,
    PRIMARY KEY (imsi, rating_group)
) STRICT, WITHOUT ROWID;
CREATE INDEX session_by_imsi ON session (imsi) WHERE state = 'OPEN';
CREATE INDEX session_by_age ON session (state, heard);
CREATE INDEX run_by_age ON run (gateway, heard);
INSERT INTO "account" VALUES('001010000000001',4999552,0);
INSERT INTO "gateway" VALUES('pgw.epc.mnc001.mcc001.3gppnetwork.org',1767268800);
INSERT INTO "quota" VALUES('pgw.epc.mnc001.mcc001.3gppnetwork.org;1767268800;319439874',0,2000,0,0);
INSERT INTO "run" VALUES('pgw.epc.mnc001.mcc001.3gppnetwork.org','pgw.epc.mnc001.mcc001.3gppnetwork.org;1767268800',6400,1767268803081);
INSERT INTO "session" VALUES('pgw.epc.mnc001.mcc001.3gppnetwork.org;1767268800;319439874','pgw.epc.mnc001.mcc001.3gppnetwork.org','001010000000001','OPEN',1767268803081,4,X'0000010C4000000C000007D1000001C840000054000001AF40000018000001A54000001000000000000007D0000001B04000000C00000000000001C04000000C000007080000010C4000000C000007D100000365C0000010000028AF00000190');
INSERT INTO "usage" VALUES('001010000000001',0,1900,4500,2);
PRAGMA user_version = 1;
