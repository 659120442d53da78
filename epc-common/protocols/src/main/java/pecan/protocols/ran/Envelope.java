package pecan.protocols.ran;

import static pecan.protocols.per.Per.OPEN_TYPE;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Variant.ALIGNED;

import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** The outermost layer of an S1AP or X2AP PDU, around a message that is still encoded. */
record Envelope(Kind kind, int procedureCode, Criticality criticality, Octets message) {
    /** A CHOICE of three sequences that are alike, so its index can be read as a first component. */
    private static final PerType<Envelope> TYPE = sequence(
            Envelope.class,
            enumerated(extensibleIndex(3), Kind.values()),
            integer(0, 255),
            Criticality.TYPE,
            OPEN_TYPE);

    static Envelope decode(Octets octets) {
        return ALIGNED.decode(TYPE, octets);
    }

    Octets encode() {
        return ALIGNED.encode(TYPE, this);
    }
}
