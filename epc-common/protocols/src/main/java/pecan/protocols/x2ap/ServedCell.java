package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.CommonTypes.PLMN;
import static pecan.protocols.ran.CommonTypes.TAC;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.x2ap.Shapes.rootInteger;
import static pecan.protocols.x2ap.Shapes.skipped;
import static pecan.protocols.x2ap.Shapes.sole;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.per.PerType;

/**
 * A cell of an eNB, with its downlink EARFCN. TS 36.423 §9.2.8. It is sent as an FDD cell of 20 MHz that broadcasts
 * its own PLMN alone.
 */
public record ServedCell(int pci, Ecgi cell, int tac, int earfcn) {
    private record Information(int pci, Ecgi cell, int tac, List<Plmn> broadcast, int earfcn) {}

    private record Neighbour() {}

    static final PerType<Integer> PCI = rootInteger(0, 503);

    static final PerType<ServedCell> TYPE = ieSequence(
                    Information.class, PCI, ECGI, TAC, sequenceOf(size(1, 6), PLMN), EutraMode.AS_DOWNLINK_EARFCN)
            .as(
                    read -> new ServedCell(read.pci(), read.cell(), read.tac(), read.earfcn()),
                    served -> new Information(
                            served.pci, served.cell, served.tac, List.of(served.cell.plmn()), served.earfcn));

    static final PerType<?> NEIGHBOURS = sequenceOf(
            size(0, 512),
            sequence(
                    Neighbour.class,
                    skipped(ECGI),
                    skipped(PCI),
                    skipped(EutraMode.EARFCN),
                    ignored(extensions(IeId.EARFCN_EXTENSION)),
                    ELLIPSIS));

    /** An item of ServedCells. */
    static final PerType<ServedCell> ITEM = sole(ServedCell.class, TYPE, ignored(NEIGHBOURS));
}
