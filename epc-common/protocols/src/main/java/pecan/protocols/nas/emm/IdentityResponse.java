package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.IDENTITY_RESPONSE;
import static pecan.protocols.nas.ie.Identities.MOBILE_IDENTITY;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.19. */
public record IdentityResponse(MobileIdentity identity) implements EmmMessage {
    static final Layout<IdentityResponse> LAYOUT =
            layout(IDENTITY_RESPONSE, IdentityResponse.class, mandatory(MOBILE_IDENTITY));
}
