-- A subscriber's own PCC rules, which commit with it here and stay until every PCRF's store has them.
CREATE TABLE owed_rules (
    imsi  TEXT PRIMARY KEY,
    rules TEXT NOT NULL
) WITHOUT ROWID;
