package pecan.protocols.gtpc;

/** A message that is sent again until its response comes. */
public sealed interface GtpcRequest<R extends GtpcResponse> extends GtpcMessage
        permits EchoRequest,
                CreateSessionRequest,
                ModifyBearerRequest,
                DeleteSessionRequest,
                CreateBearerRequest,
                UpdateBearerRequest,
                DeleteBearerRequest,
                ChangeNotificationRequest,
                ReleaseAccessBearersRequest,
                DownlinkDataNotification,
                PgwRestartNotification,
                CreateIndirectDataForwardingTunnelRequest,
                DeleteIndirectDataForwardingTunnelRequest,
                IdentificationRequest,
                ContextRequest,
                ForwardRelocationRequest,
                ForwardRelocationCompleteNotification,
                ForwardAccessContextNotification,
                RelocationCancelRequest {
    Class<R> responseType();
}
