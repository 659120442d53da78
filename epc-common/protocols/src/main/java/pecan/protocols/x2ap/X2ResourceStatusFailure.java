package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.CRITICALITY_DIAGNOSTICS;
import static pecan.protocols.x2ap.Ies.ENB1_MEASUREMENT_ID;
import static pecan.protocols.x2ap.Ies.ENB2_MEASUREMENT_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;

/** The reports cannot start, TS 36.423 §9.1.2.13. The ids are as in the request. */
public record X2ResourceStatusFailure(
        int measurementId,
        int peersMeasurementId,
        X2Cause cause,
        @Nullable CriticalityDiagnostics diagnostics) implements X2apMessage {
    static final Layout<X2ResourceStatusFailure> LAYOUT = layout(
            X2ResourceStatusFailure.class,
            mandatory(ENB1_MEASUREMENT_ID, REJECT),
            mandatory(ENB2_MEASUREMENT_ID, REJECT),
            mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));

    public X2ResourceStatusFailure(int measurementId, int peersMeasurementId, X2Cause cause) {
        this(measurementId, peersMeasurementId, cause, null);
    }
}
