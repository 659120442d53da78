package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.3.17. */
public record RelocationCancelResponse(Cause cause) implements GtpcResponse {
    static final Layout<RelocationCancelResponse> LAYOUT =
            Layout.of(RelocationCancelResponse.class, mandatory(CAUSE, 0));
}
