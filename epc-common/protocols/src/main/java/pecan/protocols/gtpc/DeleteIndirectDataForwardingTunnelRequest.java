package pecan.protocols.gtpc;

/** TS 29.274 §7.2.12: ends all the UE's forwarding tunnels. */
public record DeleteIndirectDataForwardingTunnelRequest()
        implements GtpcRequest<DeleteIndirectDataForwardingTunnelResponse> {
    static final Layout<DeleteIndirectDataForwardingTunnelRequest> LAYOUT =
            Layout.of(DeleteIndirectDataForwardingTunnelRequest.class);

    @Override
    public Class<DeleteIndirectDataForwardingTunnelResponse> responseType() {
        return DeleteIndirectDataForwardingTunnelResponse.class;
    }
}
