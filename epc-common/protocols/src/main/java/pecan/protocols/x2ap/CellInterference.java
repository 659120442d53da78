package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.bitString;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.extensibleInteger;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.x2ap.Shapes.skipped;
import static pecan.protocols.x2ap.Shapes.unusedSequence;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.per.PerType;

/** The interference that a cell hears on each of its uplink's resource blocks, up to 110. TS 36.423 §9.1.2.1. */
public record CellInterference(Ecgi cell, List<Interference> uplinkOverload) {
    private static final int MOST_CELLS = 256;
    private static final int MOST_BLOCKS = 110;
    private static final PerType<?> HIGH_INTERFERENCE_INFO = sequenceOf(
            size(1, MOST_CELLS),
            unusedSequence(skipped(ECGI), skipped(bitString(size(1, MOST_BLOCKS).extensible()))));
    private static final PerType<?> RELATIVE_NARROWBAND_TX_POWER = unusedSequence(
            skipped(bitString(size(6, MOST_BLOCKS).extensible())),
            skipped(extensibleIndex(16)), // RNTP threshold
            skipped(extensibleIndex(3)), // antenna ports
            skipped(extensibleInteger(0, 3)), // P_B
            skipped(extensibleInteger(0, 4))); // PDCCH interference impact

    static final PerType<CellInterference> TYPE = ieSequence(
            CellInterference.class,
            ECGI,
            optionalList(sequenceOf(size(1, MOST_BLOCKS), enumerated(extensibleIndex(3), Interference.values()))),
            ignored(HIGH_INTERFERENCE_INFO),
            ignored(RELATIVE_NARROWBAND_TX_POWER));
}
