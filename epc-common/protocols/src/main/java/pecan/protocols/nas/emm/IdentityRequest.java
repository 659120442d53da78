package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.IDENTITY_REQUEST;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import pecan.protocols.nas.ie.IdentityType;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.18. */
public record IdentityRequest(IdentityType type) implements EmmMessage {
    static final Layout<IdentityRequest> LAYOUT =
            layout(IDENTITY_REQUEST, IdentityRequest.class, mandatory(IdentityType.CODING), spareHalfOctet());
}
