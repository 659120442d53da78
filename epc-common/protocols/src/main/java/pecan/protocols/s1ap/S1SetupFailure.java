package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.CRITICALITY_DIAGNOSTICS;
import static pecan.protocols.s1ap.Ies.TIME_TO_WAIT;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;
import pecan.protocols.ran.TimeToWait;

/** The MME refuses an eNB, TS 36.413 §9.1.8.6. */
public record S1SetupFailure(
        Cause cause,
        @Nullable TimeToWait timeToWait,
        @Nullable CriticalityDiagnostics diagnostics) implements S1apMessage {
    static final Layout<S1SetupFailure> LAYOUT = layout(
            S1SetupFailure.class,
            mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED),
            optional(TIME_TO_WAIT, IGNORE),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));

    public S1SetupFailure(Cause cause, @Nullable TimeToWait timeToWait) {
        this(cause, timeToWait, null);
    }
}
