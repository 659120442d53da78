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

/** The neighbour refuses the changes, TS 36.423 §9.1.2.10. */
public record X2EnbConfigurationUpdateFailure(
        X2Cause cause, @Nullable CriticalityDiagnostics diagnostics) implements X2apMessage {
    static final Layout<X2EnbConfigurationUpdateFailure> LAYOUT = layout(
            X2EnbConfigurationUpdateFailure.class,
            mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));
}
