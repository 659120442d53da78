package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.CRITICALITY_DIAGNOSTICS;
import static pecan.protocols.x2ap.Ies.NEW_ENB_UE_X2AP_ID;
import static pecan.protocols.x2ap.Ies.OLD_ENB_UE_X2AP_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;

/** Either eNB reports an error that no failure message can, TS 36.423 §9.1.2.2. */
public record X2ErrorIndication(
        @Nullable X2UeId oldId,
        @Nullable X2UeId newId,
        @Nullable X2Cause cause,
        @Nullable CriticalityDiagnostics diagnostics)
        implements X2apMessage {
    static final Layout<X2ErrorIndication> LAYOUT = layout(
            X2ErrorIndication.class,
            optional(OLD_ENB_UE_X2AP_ID, IGNORE),
            optional(NEW_ENB_UE_X2AP_ID, IGNORE),
            optional(CAUSE, IGNORE),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));

    public X2ErrorIndication(@Nullable X2UeId oldId, @Nullable X2UeId newId, @Nullable X2Cause cause) {
        this(oldId, newId, cause, null);
    }
}
