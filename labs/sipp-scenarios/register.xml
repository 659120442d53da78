<?xml version="1.0" encoding="ISO-8859-1"?>
<!-- Registers. Field 0 is the algorithm that it asks for, and field 1 makes the answer to the challenge. -->
<scenario name="register">
  <send retrans="500"><![CDATA[
    REGISTER sip:[domain] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <sip:[user]@[domain]>;tag=[pid]
    To: <sip:[user]@[domain]>
    Call-ID: [call_id]
    CSeq: 1 REGISTER
    Contact: <sip:[user]@[local_ip]:[local_port]>
    Authorization: Digest username="[user]@[domain]", realm="[domain]", uri="sip:[domain]", nonce="", response="", algorithm=[field0]
    Expires: 600
    Content-Length: 0

  ]]></send>
  <recv response="401" auth="true"/>
  <send retrans="500"><![CDATA[
    REGISTER sip:[domain] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <sip:[user]@[domain]>;tag=[pid]
    To: <sip:[user]@[domain]>
    Call-ID: [call_id]
    CSeq: 2 REGISTER
    Contact: <sip:[user]@[local_ip]:[local_port]>
    [field1]
    Expires: 600
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
</scenario>
