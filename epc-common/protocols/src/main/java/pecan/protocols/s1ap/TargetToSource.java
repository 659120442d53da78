package pecan.protocols.s1ap;

import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Variant.ALIGNED;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** What the target eNB tells the source through the MME: RRC's HandoverCommand. TS 36.413 §9.2.1.8. */
public record TargetToSource(Octets rrc) {
    private static final PerType<TargetToSource> TYPE = ieSequence(TargetToSource.class, OCTET_STRING);

    /** Gives a value or throws {@link MalformedException}. */
    public static TargetToSource decode(Octets container) {
        return ALIGNED.decode(TYPE, container);
    }

    public Octets encode() {
        return ALIGNED.encode(TYPE, this);
    }
}
