package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.RECOVERY;

/** TS 29.274 §7.1.2. Recovery is the sender's restart counter. */
public record EchoResponse(int recovery) implements GtpcResponse {
    static final Layout<EchoResponse> LAYOUT = Layout.of(EchoResponse.class, mandatory(RECOVERY, 0));

    /** An echo cannot be refused, so there is no cause on the wire. */
    @Override
    public Cause cause() {
        return Cause.REQUEST_ACCEPTED;
    }
}
