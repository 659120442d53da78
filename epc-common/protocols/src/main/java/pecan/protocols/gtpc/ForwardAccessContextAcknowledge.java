package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.3.11. */
public record ForwardAccessContextAcknowledge(Cause cause) implements GtpcResponse {
    static final Layout<ForwardAccessContextAcknowledge> LAYOUT =
            Layout.of(ForwardAccessContextAcknowledge.class, mandatory(CAUSE, 0));
}
