package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.2.14.2. */
public record ModifyBearerFailureIndication(Cause cause) implements GtpcResponse {
    static final Layout<ModifyBearerFailureIndication> LAYOUT =
            Layout.of(ModifyBearerFailureIndication.class, mandatory(CAUSE, 0));
}
