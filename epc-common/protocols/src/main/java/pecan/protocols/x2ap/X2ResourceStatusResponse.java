package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.ENB1_MEASUREMENT_ID;
import static pecan.protocols.x2ap.Ies.ENB2_MEASUREMENT_ID;

import pecan.protocols.ran.Layout;

/** The reports have started or stopped, TS 36.423 §9.1.2.12. The ids are as in the request. */
public record X2ResourceStatusResponse(int measurementId, int peersMeasurementId) implements X2apMessage {
    static final Layout<X2ResourceStatusResponse> LAYOUT = layout(
            X2ResourceStatusResponse.class,
            mandatory(ENB1_MEASUREMENT_ID, REJECT),
            mandatory(ENB2_MEASUREMENT_ID, REJECT));
}
