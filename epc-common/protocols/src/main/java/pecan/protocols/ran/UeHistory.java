package pecan.protocols.ran;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import java.util.Optional;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;

/** UE History Information as its E-UTRAN cells, the latest first. TS 36.413 §9.2.1.42 and TS 36.423 §9.2.38. */
public final class UeHistory {
    private record Visit(Ecgi cell) {}

    private static final int MOST_VISITS = 16;
    private static final int MEDIUM_CELL = 2;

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

    public static final PerType<List<Ecgi>> TYPE = sequenceOf(size(1, MOST_VISITS), VISITED_CELL)
            .as(
                    UeHistory::eutranCells,
                    cells -> cells.stream().map(Optional::of).toList());

    private UeHistory() {}

    /** As many of the latest cells as the IE holds. */
    public static List<Ecgi> latest(List<Ecgi> history) {
        return List.copyOf(history.subList(0, Math.min(history.size(), MOST_VISITS)));
    }

    private static List<Ecgi> eutranCells(List<Optional<Ecgi>> visits) {
        List<Ecgi> cells = visits.stream().flatMap(Optional::stream).toList();
        if (cells.isEmpty()) {
            throw new UnknownValueException("a history without an E-UTRAN cell is not supported");
        }
        return cells;
    }

    private static Alternative<Optional<Ecgi>> otherRat(PerType<?> type) {
        return Alternative.passedOver(type, Optional.empty());
    }
}
