-- A subscriber's own PCC rules, as a JSON array of {"apn", "rule"}. A running PCRF only reads this table.
CREATE TABLE own_rules (
    imsi  TEXT PRIMARY KEY,
    rules TEXT NOT NULL
) STRICT, WITHOUT ROWID;
