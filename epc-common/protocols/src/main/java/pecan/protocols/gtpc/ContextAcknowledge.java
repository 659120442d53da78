package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.flags;
import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.INDICATION;

/** TS 29.274 §7.3.7: whether the new MME has taken the UE over. The SGWCI flag says that it chose another S-GW. */
public record ContextAcknowledge(Cause cause, Indication indication) implements GtpcResponse {
    static final Layout<ContextAcknowledge> LAYOUT =
            Layout.of(ContextAcknowledge.class, mandatory(CAUSE, 0), flags(INDICATION, 0));
}
