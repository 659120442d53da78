package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.RECOVERY;

/** TS 29.274 §7.1.1. Recovery is the sender's restart counter. */
public record EchoRequest(int recovery) implements GtpcRequest<EchoResponse> {
    static final Layout<EchoRequest> LAYOUT = Layout.of(EchoRequest.class, mandatory(RECOVERY, 0));

    @Override
    public Class<EchoResponse> responseType() {
        return EchoResponse.class;
    }
}
