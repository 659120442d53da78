package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.AvpCode.tgpp;

import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;

/** The AVPs of TS 29.229 §6.3 that several messages share. */
final class CxAvps {
    static final AvpType<String> PUBLIC_IDENTITY = tgpp("Public-Identity", 601).text();
    static final AvpType<String> SERVER_NAME = tgpp("Server-Name", 602).text();
    static final AvpType<String> SCHEME = tgpp("SIP-Authentication-Scheme", 608).text();
    static final AvpCode SIP_AUTHORIZATION = tgpp("SIP-Authorization", 610);
    static final AvpCode AUTH_DATA_ITEM = tgpp("SIP-Auth-Data-Item", 612);
    static final Avp ONE_AUTH_ITEM = tgpp("SIP-Number-Auth-Items", 607).number().avp(1);

    private CxAvps() {}
}
