package pecan.protocols.gtpc;

/** The answer to a {@link GtpcRequest} or a {@link ContextResponse}, or the refusal of a {@link GtpcCommand}. */
public sealed interface GtpcResponse extends GtpcMessage
        permits EchoResponse,
                CreateSessionResponse,
                ModifyBearerResponse,
                DeleteSessionResponse,
                CreateBearerResponse,
                UpdateBearerResponse,
                DeleteBearerResponse,
                ModifyBearerFailureIndication,
                DeleteBearerFailureIndication,
                BearerResourceFailureIndication,
                ChangeNotificationResponse,
                ReleaseAccessBearersResponse,
                DownlinkDataNotificationAcknowledge,
                PgwRestartNotificationAcknowledge,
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
