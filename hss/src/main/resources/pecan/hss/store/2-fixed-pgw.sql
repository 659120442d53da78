-- The address of the P-GW that must serve this APN for this subscriber.
ALTER TABLE subscriber_apn ADD COLUMN pgw TEXT;
