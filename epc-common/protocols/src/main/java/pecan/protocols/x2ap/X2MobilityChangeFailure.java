package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.CRITICALITY_DIAGNOSTICS;
import static pecan.protocols.x2ap.Ies.ENB1_CELL_ID;
import static pecan.protocols.x2ap.Ies.ENB2_CELL_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;

/** The neighbour keeps its trigger, TS 36.423 §9.1.2.17. The cells are as in the request. */
public record X2MobilityChangeFailure(
        Ecgi own, Ecgi peers, X2Cause cause, @Nullable CriticalityDiagnostics diagnostics) implements X2apMessage {
    static final Layout<X2MobilityChangeFailure> LAYOUT = layout(
            X2MobilityChangeFailure.class,
            mandatory(ENB1_CELL_ID, IGNORE),
            mandatory(ENB2_CELL_ID, IGNORE),
            mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));

    public X2MobilityChangeFailure(Ecgi own, Ecgi peers, X2Cause cause) {
        this(own, peers, cause, null);
    }
}
