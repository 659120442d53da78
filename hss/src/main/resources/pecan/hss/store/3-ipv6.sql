-- The IP versions that the subscriber may have on this APN, and its static /64.
ALTER TABLE subscriber_apn ADD COLUMN type TEXT NOT NULL DEFAULT 'ipv4v6';
ALTER TABLE subscriber_apn ADD COLUMN ipv6 TEXT;

CREATE INDEX subscriber_apn_ipv6 ON subscriber_apn (ipv6) WHERE ipv6 IS NOT NULL;
