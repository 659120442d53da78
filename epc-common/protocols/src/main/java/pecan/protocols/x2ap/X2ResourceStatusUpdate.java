package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CELL_MEASUREMENT_RESULT;
import static pecan.protocols.x2ap.Ies.ENB1_MEASUREMENT_ID;
import static pecan.protocols.x2ap.Ies.ENB2_MEASUREMENT_ID;

import java.util.List;
import pecan.protocols.ran.Layout;

/** One periodic report, TS 36.423 §9.1.2.14. {@code measurementId} is that of the eNB which asked for it. */
public record X2ResourceStatusUpdate(int measurementId, int peersMeasurementId, List<CellCapacity> cells)
        implements X2apMessage {
    static final Layout<X2ResourceStatusUpdate> LAYOUT = layout(
            X2ResourceStatusUpdate.class,
            mandatory(ENB1_MEASUREMENT_ID, REJECT),
            mandatory(ENB2_MEASUREMENT_ID, REJECT),
            mandatory(CELL_MEASUREMENT_RESULT, IGNORE).orElse(List.of()));
}
