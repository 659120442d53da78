package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.3.4. */
public record ForwardRelocationCompleteAcknowledge(Cause cause) implements GtpcResponse {
    static final Layout<ForwardRelocationCompleteAcknowledge> LAYOUT =
            Layout.of(ForwardRelocationCompleteAcknowledge.class, mandatory(CAUSE, 0));
}
