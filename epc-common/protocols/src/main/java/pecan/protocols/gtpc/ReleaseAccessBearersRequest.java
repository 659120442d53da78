package pecan.protocols.gtpc;

/** TS 29.274 §7.2.21: the S-GW is to forget all the UE's tunnels to its eNB. */
public record ReleaseAccessBearersRequest() implements GtpcRequest<ReleaseAccessBearersResponse> {
    static final Layout<ReleaseAccessBearersRequest> LAYOUT = Layout.of(ReleaseAccessBearersRequest.class);

    @Override
    public Class<ReleaseAccessBearersResponse> responseType() {
        return ReleaseAccessBearersResponse.class;
    }
}
