package pecan.protocols.gtpc;

/** The answer to a {@link GtpcRequest}. */
public sealed interface GtpcResponse extends GtpcMessage
        permits EchoResponse,
                CreateSessionResponse,
                ModifyBearerResponse,
                DeleteSessionResponse,
                DeleteBearerResponse,
                ReleaseAccessBearersResponse {
    Cause cause();
}
