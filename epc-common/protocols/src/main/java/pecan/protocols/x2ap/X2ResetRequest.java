package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;

import pecan.protocols.ran.Layout;

/** An eNB asks a neighbour to drop every procedure and UE context that they share, TS 36.423 §9.1.2.6. */
public record X2ResetRequest(X2Cause cause) implements X2apMessage {
    static final Layout<X2ResetRequest> LAYOUT =
            layout(X2ResetRequest.class, mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED));
}
