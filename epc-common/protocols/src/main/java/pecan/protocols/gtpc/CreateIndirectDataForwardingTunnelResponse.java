package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

import java.util.List;

/** TS 29.274 §7.2.19. */
public record CreateIndirectDataForwardingTunnelResponse(Cause cause, List<ForwardingBearerCreated> bearers)
        implements GtpcResponse {
    static final Layout<CreateIndirectDataForwardingTunnelResponse> LAYOUT = Layout.of(
            CreateIndirectDataForwardingTunnelResponse.class,
            mandatory(CAUSE, 0),
            oneOrMore(IeTypes.bearerContext(ForwardingBearerCreated.LAYOUT), 0));
}
