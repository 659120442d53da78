package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.2.13. */
public record DeleteIndirectDataForwardingTunnelResponse(Cause cause) implements GtpcResponse {
    static final Layout<DeleteIndirectDataForwardingTunnelResponse> LAYOUT =
            Layout.of(DeleteIndirectDataForwardingTunnelResponse.class, mandatory(CAUSE, 0));
}
