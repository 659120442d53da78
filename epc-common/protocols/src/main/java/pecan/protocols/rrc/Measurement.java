package pecan.protocols.rrc;

import static pecan.protocols.per.Alternative.instance;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.MEASUREMENT_ID;
import static pecan.protocols.rrc.RrcTypes.oneOf;
import static pecan.protocols.rrc.RrcTypes.only;

import java.time.Duration;
import java.util.List;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;
import pecan.protocols.rrc.MeasurementEvent.A1;
import pecan.protocols.rrc.MeasurementEvent.A2;
import pecan.protocols.rrc.MeasurementEvent.A3;
import pecan.protocols.rrc.MeasurementEvent.A4;
import pecan.protocols.rrc.MeasurementEvent.A5;

/**
 * An event that the UE watches for, and reports at every {@link #REPORT_INTERVAL} while it holds: ReportConfigToAddMod,
 * TS 36.331 §6.3.5.
 *
 * @param id from 1 to 32, both the measId and the reportConfigId
 * @param hysteresisHalfDb from 0 to 30
 * @param timeToTrigger one of {@link #TIMES_TO_TRIGGER}
 */
public record Measurement(int id, MeasurementEvent event, int hysteresisHalfDb, Duration timeToTrigger) {
    public static final List<Duration> TIMES_TO_TRIGGER =
            RrcTypes.millis(0, 40, 64, 80, 100, 128, 160, 256, 320, 480, 512, 640, 1024, 1280, 2560, 5120);
    public static final Duration REPORT_INTERVAL = Duration.ofMillis(1024);

    /** A ThresholdEUTRA that is threshold-RSRP. */
    private static final Component THRESHOLD = group(only(index(2), 0), Rsrp.THRESHOLD);

    private static final PerType<MeasurementEvent> EVENT = extensibleChoice(
            5,
            List.of(
                    instance(A1.class, sequence(A1.class, THRESHOLD)),
                    instance(A2.class, sequence(A2.class, THRESHOLD)),
                    instance(A3.class, sequence(A3.class, integer(-30, 30), constant(BOOLEAN, false))), // reportOnLeave
                    instance(A4.class, sequence(A4.class, THRESHOLD)),
                    instance(A5.class, sequence(A5.class, THRESHOLD, THRESHOLD))));

    static final PerType<Measurement> TYPE = sequence(
            Measurement.class,
            MEASUREMENT_ID,
            only(index(2), 0), // reportConfigEUTRA
            group(
                    only(index(2), 0), // triggerType: event
                    EVENT,
                    integer(0, 30),
                    oneOf(TIMES_TO_TRIGGER),
                    only(index(2), 0), // triggerQuantity: rsrp
                    constant(index(2), 0), // reportQuantity: sameAsTriggerQuantity
                    constant(integer(1, 8), MeasurementReport.MOST_NEIGHBOURS), // maxReportCells
                    constant(index(16), 4), // reportInterval: ms1024
                    constant(index(8), 7), // reportAmount: infinity
                    ELLIPSIS));
}
