-- The password for SIP digests, and the SIP URI of the S-CSCF at which the user is registered.
ALTER TABLE subscriber ADD COLUMN sip_password TEXT;
ALTER TABLE subscriber ADD COLUMN scscf TEXT;

CREATE INDEX subscriber_msisdn ON subscriber (msisdn) WHERE msisdn IS NOT NULL;
