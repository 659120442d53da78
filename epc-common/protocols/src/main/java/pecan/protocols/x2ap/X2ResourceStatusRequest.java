package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CELL_TO_REPORT;
import static pecan.protocols.x2ap.Ies.ENB1_MEASUREMENT_ID;
import static pecan.protocols.x2ap.Ies.ENB2_MEASUREMENT_ID;
import static pecan.protocols.x2ap.Ies.REGISTRATION_REQUEST;
import static pecan.protocols.x2ap.Ies.REPORTING_PERIODICITY;
import static pecan.protocols.x2ap.Ies.REPORT_CHARACTERISTICS;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/**
 * An eNB starts or stops reports on the load of a neighbour's cells, TS 36.423 §9.1.2.11. Here and in the answers and
 * updates, {@code measurementId} is the asking eNB's (eNB1) and {@code peersMeasurementId} the reporting one's (eNB2),
 * each from 1 to 4095. The period is 1, 2, 5 or 10 seconds. {@code characteristics} has a bit for each measurement.
 */
public record X2ResourceStatusRequest(
        int measurementId,
        @Nullable Integer peersMeasurementId,
        boolean start,
        int characteristics,
        List<Ecgi> cells,
        @Nullable Duration period)
        implements X2apMessage {
    static final Layout<X2ResourceStatusRequest> LAYOUT = layout(
            X2ResourceStatusRequest.class,
            mandatory(ENB1_MEASUREMENT_ID, REJECT),
            optional(ENB2_MEASUREMENT_ID, IGNORE),
            mandatory(REGISTRATION_REQUEST, REJECT),
            optional(REPORT_CHARACTERISTICS, REJECT).orElse(0),
            mandatory(CELL_TO_REPORT, IGNORE).orElse(List.of()),
            optional(REPORTING_PERIODICITY, IGNORE));

    /** The fourth bit. */
    private static final int COMPOSITE_AVAILABLE_CAPACITY = 0x1000_0000;

    /** A start asks for the composite available capacity alone. */
    public X2ResourceStatusRequest(
            int measurementId,
            @Nullable Integer peersMeasurementId,
            boolean start,
            List<Ecgi> cells,
            @Nullable Duration period) {
        this(measurementId, peersMeasurementId, start, start ? COMPOSITE_AVAILABLE_CAPACITY : 0, cells, period);
    }
}
