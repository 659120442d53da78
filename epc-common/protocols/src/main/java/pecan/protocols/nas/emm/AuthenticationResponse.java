package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.AUTHENTICATION_RESPONSE;
import static pecan.protocols.nas.layout.Coding.octetsFrom;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/** TS 24.301 §8.2.8. */
public record AuthenticationResponse(Octets res) implements EmmMessage {
    static final Layout<AuthenticationResponse> LAYOUT =
            layout(AUTHENTICATION_RESPONSE, AuthenticationResponse.class, mandatory(octetsFrom(4)));
}
