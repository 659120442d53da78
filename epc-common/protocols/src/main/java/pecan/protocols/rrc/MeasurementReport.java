package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.MEASUREMENT_ID;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.util.List;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;

/**
 * A UE reports an event, TS 36.331 §5.5.5.
 *
 * @param servingDbm the serving cell's RSRP, clamped to the range that a report has: -141 to -44
 * @param neighbours the best first
 */
public record MeasurementReport(int measurementId, int servingDbm, List<NeighbourResult> neighbours)
        implements RrcMessage {
    public static final int MOST_NEIGHBOURS = 8;

    private static final Component MEAS_RESULTS = group(
            MEASUREMENT_ID,
            Rsrp.RESULT,
            constant(integer(0, 34), 20), // rsrqResult: -10 dB
            optionalList(extensibleChoice(
                    4,
                    List.of(Alternative.when(_ -> true, sequenceOf(size(1, MOST_NEIGHBOURS), NeighbourResult.TYPE))))),
            ELLIPSIS);

    static final PerType<MeasurementReport> TYPE =
            sequence(MeasurementReport.class, release8Of(8), group(MEAS_RESULTS, NON_CRITICAL_EXTENSION));

    public MeasurementReport {
        servingDbm = Rsrp.clampResult(servingDbm);
        neighbours = List.copyOf(neighbours);
    }
}
