package pecan.protocols.s1ap;

import static pecan.protocols.per.Variant.ALIGNED;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.s1ap.ErabIes.erabs;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** The eNB Status Transfer Transparent Container, which only eNBs read. TS 36.413 §9.2.1.31. */
public final class StatusContainer {
    private record Content(List<BearerStatus> bearers) {}

    private static final PerType<Content> TYPE =
            ieSequence(Content.class, erabs(IeId.BEARERS_SUBJECT_TO_STATUS_TRANSFER_ITEM, IGNORE, BearerStatus.TYPE));

    private StatusContainer() {}

    /** Needs at least one bearer. */
    public static Octets encode(List<BearerStatus> bearers) {
        return ALIGNED.encode(TYPE, new Content(bearers));
    }

    /** Gives the bearers or throws {@link MalformedException}. */
    public static List<BearerStatus> decode(Octets container) {
        return ALIGNED.decode(TYPE, container).bearers();
    }
}
