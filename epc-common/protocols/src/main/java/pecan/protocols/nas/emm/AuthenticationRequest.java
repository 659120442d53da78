package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.AUTHENTICATION_REQUEST;
import static pecan.protocols.nas.layout.Coding.octets;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/** TS 24.301 §8.2.7. */
public record AuthenticationRequest(Ksi ksi, Octets rand, Octets autn) implements EmmMessage {
    static final Layout<AuthenticationRequest> LAYOUT = layout(
            AUTHENTICATION_REQUEST,
            AuthenticationRequest.class,
            mandatory(Ksi.CODING),
            spareHalfOctet(),
            mandatory(octets(16)),
            mandatory(octets(16)));
}
