package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.CRITICALITY_DIAGNOSTICS;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;

/** None of the cells could be switched on, TS 36.423 §9.1.2.22. */
public record X2CellActivationFailure(
        X2Cause cause, @Nullable CriticalityDiagnostics diagnostics) implements X2apMessage {
    static final Layout<X2CellActivationFailure> LAYOUT = layout(
            X2CellActivationFailure.class,
            mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));

    public X2CellActivationFailure(X2Cause cause) {
        this(cause, null);
    }
}
