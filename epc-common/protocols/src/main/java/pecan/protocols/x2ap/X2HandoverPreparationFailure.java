package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.CRITICALITY_DIAGNOSTICS;
import static pecan.protocols.x2ap.Ies.OLD_ENB_UE_X2AP_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;

/** The target eNB refuses a UE, TS 36.423 §9.1.1.3. */
public record X2HandoverPreparationFailure(
        X2UeId oldId, X2Cause cause, @Nullable CriticalityDiagnostics diagnostics) implements X2apMessage {
    static final Layout<X2HandoverPreparationFailure> LAYOUT = layout(
                    X2HandoverPreparationFailure.class,
                    mandatory(OLD_ENB_UE_X2AP_ID, IGNORE),
                    mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
                    optional(CRITICALITY_DIAGNOSTICS, IGNORE))
            .unused(IeId.REQUESTED_TARGET_CELL_ID);

    public X2HandoverPreparationFailure(X2UeId oldId, X2Cause cause) {
        this(oldId, cause, null);
    }
}
