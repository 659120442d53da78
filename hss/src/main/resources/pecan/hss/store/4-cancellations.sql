-- The Cancel Location Requests that no MME has answered yet.
CREATE TABLE cancellation (
    imsi      TEXT NOT NULL,
    mme       TEXT NOT NULL,
    -- False if the UE has moved to another MME.
    withdrawn BOOLEAN NOT NULL,
    reattach  BOOLEAN NOT NULL,
    PRIMARY KEY (imsi, mme)
) WITHOUT ROWID;
