package pecan.protocols.x2ap;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.x2ap.Shapes.readOnly;
import static pecan.protocols.x2ap.Shapes.sole;

import java.util.List;
import java.util.Optional;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.PerType;

/** UE History Information, TS 36.423 §9.2.38, as its E-UTRAN cells. Each is sent as of medium size, with a stay of 0 s. */
final class UeHistory {
    static final int MOST_CELLS = 16;

    private static final int MEDIUM = 2;

    private static final PerType<Optional<Ecgi>> E_UTRAN_CELL = sole(
                    Ecgi.class,
                    ECGI,
                    constant(sole(Integer.class, extensibleIndex(4)), MEDIUM),
                    constant(integer(0, 4095), 0))
            .as(Optional::of, Optional::orElseThrow);

    /** E-UTRAN, UTRAN, GERAN (a choice of NULL alone), and after the extension marker NG-RAN. */
    private static final PerType<Optional<Ecgi>> VISITED_CELL = extensibleChoice(
            3,
            List.of(
                    when(Optional::isPresent, E_UTRAN_CELL),
                    other(OCTET_STRING),
                    other(extensibleIndex(1)),
                    other(OCTET_STRING)));

    static final PerType<List<Ecgi>> TYPE = sequenceOf(size(1, MOST_CELLS), VISITED_CELL)
            .as(
                    visited -> visited.stream().flatMap(Optional::stream).toList(),
                    cells -> cells.stream().map(Optional::of).toList());

    private UeHistory() {}

    private static Alternative<Optional<Ecgi>> other(PerType<?> type) {
        return when(_ -> false, readOnly(type, Optional.empty()));
    }
}
