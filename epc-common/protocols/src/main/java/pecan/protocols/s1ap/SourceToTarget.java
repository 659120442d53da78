package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Variant.ALIGNED;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.s1ap.ErabIes.erabs;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.UeHistory;

/**
 * What the source eNB tells the target through the MME, TS 36.413 §9.2.1.7.
 *
 * @param rrc RRC's HandoverPreparationInformation
 * @param forwardingProposed the bearers whose downlink data the source would forward
 * @param history the UE's last E-UTRAN cells, from the source cell back. One is needed, and no more than 16 are kept.
 */
public record SourceToTarget(Octets rrc, List<Ebi> forwardingProposed, Ecgi targetCell, List<Ecgi> history) {
    private record ErabInformation(Ebi ebi, @Nullable Integer forwarding) {}

    private static final int PROPOSED = 0;

    private static final PerType<List<Ebi>> PROPOSALS = erabs(
                    IeId.E_RAB_INFORMATION_LIST_ITEM,
                    IGNORE,
                    ieSequence(ErabInformation.class, E_RAB_ID, optional(extensibleIndex(1))))
            .as(
                    SourceToTarget::proposed,
                    ebis -> ebis.stream()
                            .map(ebi -> new ErabInformation(ebi, PROPOSED))
                            .toList());

    private static final PerType<SourceToTarget> TYPE = ieSequence(
            SourceToTarget.class,
            OCTET_STRING,
            optionalList(PROPOSALS),
            ECGI,
            ignored(integer(1, 256)),
            UeHistory.TYPE);

    public SourceToTarget {
        history = UeHistory.latest(history);
    }

    /** Gives a value or throws {@link MalformedException}. */
    public static SourceToTarget decode(Octets container) {
        return ALIGNED.decode(TYPE, container);
    }

    public Octets encode() {
        return ALIGNED.encode(TYPE, this);
    }

    private static List<Ebi> proposed(List<ErabInformation> erabs) {
        return erabs.stream()
                .filter(erab -> Objects.equals(erab.forwarding(), PROPOSED))
                .map(ErabInformation::ebi)
                .toList();
    }
}
