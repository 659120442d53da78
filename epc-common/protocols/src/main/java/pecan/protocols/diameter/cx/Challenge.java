package pecan.protocols.diameter.cx;

import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

/** What an S-CSCF needs to challenge a user once, and to check the response. */
public sealed interface Challenge {
    /** IMS AKA, TS 33.203 §6.1. */
    record Aka(Octets rand, Octets autn, Key xres, Key ck, Key ik) implements Challenge {}

    /**
     * SIP Digest, TS 33.203 Annex N.
     *
     * @param ha1 the 16 octets of MD5(user:realm:password)
     */
    record Digest(String realm, Key ha1) implements Challenge {}
}
