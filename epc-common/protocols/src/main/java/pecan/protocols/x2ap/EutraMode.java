package pecan.protocols.x2ap;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.x2ap.Shapes.rootInteger;
import static pecan.protocols.x2ap.Shapes.skipped;
import static pecan.protocols.x2ap.Shapes.unusedSequence;

import java.util.List;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.Ie;
import pecan.protocols.ran.RawIe;

/** A served cell's EUTRA-Mode-Info, TS 36.423 §9.2.8. An EARFCN of more than 16 bits travels in an extension. */
final class EutraMode {
    private record Fdd(int uplink, int downlink, List<RawIe> extensions) {}

    private record Tdd(int earfcn, List<RawIe> extensions) {}

    private static final int LIMIT = 65_535;
    private static final int END_OF_BAND_28 = 9659;
    private static final int UPLINK_OFFSET = 18_000;
    private static final int BW100 = 5;

    static final PerType<Integer> EARFCN = integer(0, LIMIT);

    private static final PerType<Integer> EXTENDED = rootInteger(LIMIT + 1, 262_143);
    private static final Ie<Integer> EXTENDED_UPLINK = new Ie<>(IeId.UL_EARFCN_EXTENSION, EXTENDED);
    private static final Ie<Integer> EXTENDED_DOWNLINK = new Ie<>(IeId.DL_EARFCN_EXTENSION, EXTENDED);
    private static final Ie<Integer> EXTENDED_TDD = new Ie<>(IeId.EARFCN_EXTENSION, EXTENDED);
    private static final PerType<Integer> BANDWIDTH = extensibleIndex(6);

    private static final PerType<Integer> FDD = sequence(
                    Fdd.class,
                    EARFCN,
                    EARFCN,
                    constant(BANDWIDTH, BW100),
                    constant(BANDWIDTH, BW100),
                    optionalList(extensions(IeId.UL_EARFCN_EXTENSION, IeId.DL_EARFCN_EXTENSION)),
                    ELLIPSIS)
            .as(
                    read -> requireNonNullElse(EXTENDED_DOWNLINK.findIn(read.extensions()), read.downlink()),
                    EutraMode::fdd);

    /** The pattern, and the cyclic prefix each way. */
    private static final PerType<?> SPECIAL_SUBFRAME =
            unusedSequence(skipped(extensibleIndex(9)), skipped(extensibleIndex(2)), skipped(extensibleIndex(2)));

    private static final PerType<Integer> TDD = sequence(
                    Tdd.class,
                    EARFCN,
                    skipped(BANDWIDTH),
                    skipped(extensibleIndex(7)), // subframe assignment
                    skipped(SPECIAL_SUBFRAME),
                    optionalList(extensions(IeId.EARFCN_EXTENSION)),
                    ELLIPSIS)
            .as(
                    read -> requireNonNullElse(EXTENDED_TDD.findIn(read.extensions()), read.earfcn()),
                    earfcn -> new Tdd(earfcn, List.of()));

    /** Reads either mode, and writes FDD. */
    static final PerType<Integer> AS_DOWNLINK_EARFCN =
            extensibleChoice(2, List.of(when(_ -> true, FDD), when(_ -> false, TDD)));

    private EutraMode() {}

    /** Bands 1 to 28 number their uplinks alike (TS 36.101 table 5.7.3-1). Beyond them the downlink's number stands in. */
    private static Fdd fdd(int downlink) {
        if (downlink > LIMIT) {
            return new Fdd(
                    LIMIT,
                    LIMIT,
                    List.of(EXTENDED_UPLINK.encode(REJECT, downlink), EXTENDED_DOWNLINK.encode(REJECT, downlink)));
        }
        return new Fdd(downlink <= END_OF_BAND_28 ? downlink + UPLINK_OFFSET : downlink, downlink, List.of());
    }
}
