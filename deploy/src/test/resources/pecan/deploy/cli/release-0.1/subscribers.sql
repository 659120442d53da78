-- As release 0.1 wrote it. This file never changes.
CREATE TABLE cancellation (
    imsi      TEXT NOT NULL,
    mme       TEXT NOT NULL,
    withdrawn BOOLEAN NOT NULL,
    reattach  BOOLEAN NOT NULL,
    PRIMARY KEY (imsi, mme)
) WITHOUT ROWID;
CREATE TABLE owed_rules (
    imsi  TEXT PRIMARY KEY,
    rules TEXT NOT NULL
) WITHOUT ROWID;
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
    mme       TEXT
, sip_password TEXT, scscf TEXT) WITHOUT ROWID;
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
    ipv4        TEXT, pgw TEXT, type TEXT NOT NULL DEFAULT 'ipv4v6', ipv6 TEXT,
    PRIMARY KEY (imsi, position)
) WITHOUT ROWID;
CREATE INDEX subscriber_apn_ipv4 ON subscriber_apn (ipv4) WHERE ipv4 IS NOT NULL;
CREATE INDEX subscriber_apn_ipv6 ON subscriber_apn (ipv6) WHERE ipv6 IS NOT NULL;
CREATE INDEX subscriber_msisdn ON subscriber (msisdn) WHERE msisdn IS NOT NULL;
INSERT INTO "cancellation" VALUES('001019876543210','mme.example',1,0);
INSERT INTO "owed_rules" VALUES('001010000000002','[{"apn":"internet","rule":{"precedence":1,"flows":[{"direction":"down","protocol":"udp","remote":"198.51.100.0/24","remotePort":"5004-5005"}],"qci":"1","priority":2,"mayPreempt":false,"preemptable":true,"gbr":"64kbps","mbr":"128kbps","gate":"both","ratingGroup":"7"}}]');
INSERT INTO "subscriber" VALUES('001010000000001','milenage','465b5ce8b199b49faa5f0a2ee238a6bc','e8ed289deba952e4283b54e88e6183ca',32768,33,NULL,0,4000000000,4000000000,'mme.epc.mnc001.mcc001.3gppnetwork.org',NULL,NULL);
INSERT INTO "subscriber" VALUES('001010000000002','xor','465b5ce8b199b49faa5f0a2ee238a6bc','e8ed289deba952e4283b54e88e6183ca',32768,0,NULL,0,4000000000,4000000000,NULL,NULL,NULL);
INSERT INTO "subscriber" VALUES('001019876543210','milenage','0396eb317b6d1c36f19c1c84cd6ffd16','53c15671c60a4b731c55b4a441c0bde2',36865,140737488355360,'15550100',1,5000000,6000000000,NULL,'sesame','sip:scscf.example');
INSERT INTO "subscriber_apn" VALUES('001010000000001',0,'internet',9,8,0,1,4000000000,4000000000,NULL,NULL,'ipv4v6',NULL);
INSERT INTO "subscriber_apn" VALUES('001010000000001',1,'ims',9,8,0,1,4000000000,4000000000,NULL,NULL,'ipv4v6',NULL);
INSERT INTO "subscriber_apn" VALUES('001010000000002',0,'internet',9,8,0,1,4000000000,4000000000,NULL,NULL,'ipv4v6',NULL);
INSERT INTO "subscriber_apn" VALUES('001010000000002',1,'ims',9,8,0,1,4000000000,4000000000,NULL,NULL,'ipv4v6',NULL);
INSERT INTO "subscriber_apn" VALUES('001019876543210',0,'internet',7,3,0,1,1000000,1000000,'10.45.200.1','127.0.0.41','ipv4v6','fd70:6563:a2d:c800::/64');
INSERT INTO "subscriber_apn" VALUES('001019876543210',1,'ims',5,8,0,1,5000000,6000000000,NULL,NULL,'ipv4',NULL);
PRAGMA user_version = 6;
