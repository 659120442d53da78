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

/** An eNB refuses a neighbour, TS 36.423 §9.1.2.5. */
public record X2SetupFailure(X2Cause cause, @Nullable CriticalityDiagnostics diagnostics) implements X2apMessage {
    static final Layout<X2SetupFailure> LAYOUT = layout(
            X2SetupFailure.class,
            mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));
}
