package pecan.protocols.rrc;

import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.sequence;

import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** What a UE can do in one technology, in that technology's own encoding. */
public record RatCapability(Rat rat, Octets container) {
    static final PerType<RatCapability> TYPE = sequence(RatCapability.class, Rat.TYPE, OCTET_STRING);
}
