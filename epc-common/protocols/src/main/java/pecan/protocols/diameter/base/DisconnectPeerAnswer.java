package pecan.protocols.diameter.base;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** RFC 6733 §5.4.2. */
public record DisconnectPeerAnswer(Result result) implements DiameterAnswer {
    static final Layout<DisconnectPeerAnswer> LAYOUT = Layout.of(DisconnectPeerAnswer.class, RESULT);

    public static DisconnectPeerAnswer failed(Result result) {
        return new DisconnectPeerAnswer(result);
    }
}
