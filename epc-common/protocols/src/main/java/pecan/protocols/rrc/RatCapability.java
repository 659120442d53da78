package pecan.protocols.rrc;

import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** What a UE can do in one technology, in that technology's own encoding. */
public record RatCapability(Rat rat, Octets container) {
    /** UE-CapabilityRAT-ContainerList. */
    static final PerType<List<RatCapability>> LIST =
            sequenceOf(size(0, Rat.MOST_IN_LIST), sequence(RatCapability.class, Rat.TYPE, OCTET_STRING));
}
