package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.2.10.1. */
public record DeleteSessionResponse(Cause cause) implements GtpcResponse {
    static final Layout<DeleteSessionResponse> LAYOUT = Layout.of(DeleteSessionResponse.class, mandatory(CAUSE, 0));
}
