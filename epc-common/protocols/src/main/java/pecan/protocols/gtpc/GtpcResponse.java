package pecan.protocols.gtpc;

/** The answer to a {@link GtpcRequest}, or to a {@link ContextResponse}. */
public sealed interface GtpcResponse extends GtpcMessage
        permits EchoResponse,
                CreateSessionResponse,
                ModifyBearerResponse,
                DeleteSessionResponse,
                DeleteBearerResponse,
                ReleaseAccessBearersResponse,
                DownlinkDataNotificationAcknowledge,
                CreateIndirectDataForwardingTunnelResponse,
                DeleteIndirectDataForwardingTunnelResponse,
                IdentificationResponse,
                ContextResponse,
                ContextAcknowledge,
                ForwardRelocationResponse,
                ForwardRelocationCompleteAcknowledge,
                ForwardAccessContextAcknowledge,
                RelocationCancelResponse {
    Cause cause();
}
