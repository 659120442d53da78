-- AUTOINCREMENT remembers the highest number after its row has gone, so numbers go on across restarts.
CREATE TABLE record (
    number     INTEGER PRIMARY KEY AUTOINCREMENT,
    user_bytes INTEGER NOT NULL,
    ber        BLOB NOT NULL
) STRICT;
