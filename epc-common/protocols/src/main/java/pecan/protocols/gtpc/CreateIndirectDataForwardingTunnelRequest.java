package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.oneOrMore;

import java.util.List;

/** TS 29.274 §7.2.18: the S-GW is to carry forwarded packets between eNBs that have no path to each other. */
public record CreateIndirectDataForwardingTunnelRequest(List<ForwardingBearer> bearers)
        implements GtpcRequest<CreateIndirectDataForwardingTunnelResponse> {
    static final Layout<CreateIndirectDataForwardingTunnelRequest> LAYOUT = Layout.of(
            CreateIndirectDataForwardingTunnelRequest.class,
            oneOrMore(IeTypes.bearerContext(ForwardingBearer.LAYOUT), 0));

    @Override
    public Class<CreateIndirectDataForwardingTunnelResponse> responseType() {
        return CreateIndirectDataForwardingTunnelResponse.class;
    }
}
