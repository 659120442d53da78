package pecan.protocols.s1ap;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.per.Variant.ALIGNED;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.s1ap.ErabIes.erabs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.PerType;

/**
 * What the source eNB tells the target through the MME, TS 36.413 §9.2.1.7.
 *
 * @param rrc RRC's HandoverPreparationInformation
 * @param forwardingProposed the bearers whose downlink data the source would forward
 * @param history the UE's last E-UTRAN cells, from the source cell back. One is needed, and no more than 16 are kept.
 */
public record SourceToTarget(Octets rrc, List<Ebi> forwardingProposed, Ecgi targetCell, List<Ecgi> history) {
    private record ErabInformation(Ebi ebi, @Nullable Integer forwarding) {}

    private record Visit(Ecgi cell) {}

    private static final int MOST_VISITS = 16;
    private static final int PROPOSED = 0;
    private static final int MEDIUM_CELL = 2;

    private static final PerType<List<Ebi>> PROPOSALS = erabs(
                    IeId.E_RAB_INFORMATION_LIST_ITEM,
                    IGNORE,
                    ieSequence(ErabInformation.class, E_RAB_ID, optional(extensibleIndex(1))))
            .as(
                    SourceToTarget::proposed,
                    ebis -> ebis.stream()
                            .map(ebi -> new ErabInformation(ebi, PROPOSED))
                            .toList());

    /** We keep neither a cell's size nor the seconds that the UE stayed in it. */
    private static final PerType<Optional<Ecgi>> E_UTRAN_CELL = ieSequence(
                    Visit.class,
                    ECGI,
                    group(constant(extensibleIndex(4), MEDIUM_CELL), ignored(extensions()), ELLIPSIS),
                    constant(integer(0, 4095), 0))
            .as(visit -> Optional.of(visit.cell()), cell -> new Visit(cell.orElseThrow()));

    /** LastVisitedCell-Item: a cell of E-UTRAN, UTRAN, GERAN or NG-RAN. */
    private static final PerType<Optional<Ecgi>> VISITED_CELL = extensibleChoice(
            3,
            List.of(
                    when(Optional::isPresent, E_UTRAN_CELL),
                    otherRat(OCTET_STRING),
                    otherRat(extensibleIndex(1)),
                    otherRat(OCTET_STRING)));

    private static final PerType<List<Ecgi>> HISTORY = sequenceOf(size(1, MOST_VISITS), VISITED_CELL)
            .as(
                    visits -> visits.stream().flatMap(Optional::stream).toList(),
                    cells -> cells.stream().map(Optional::of).toList());

    private static final PerType<SourceToTarget> TYPE = ieSequence(
            SourceToTarget.class, OCTET_STRING, optionalList(PROPOSALS), ECGI, ignored(integer(1, 256)), HISTORY);

    public SourceToTarget {
        history = List.copyOf(history.subList(0, Math.min(history.size(), MOST_VISITS)));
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

    private static Alternative<Optional<Ecgi>> otherRat(PerType<?> type) {
        return Alternative.passedOver(type, Optional.empty());
    }
}
