package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.DETACH_REQUEST;
import static pecan.protocols.nas.ie.Identities.EPS_MOBILE_IDENTITY;
import static pecan.protocols.nas.layout.Coding.bit;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.sameIe;

import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.layout.Layout;

/** Detach Request from the UE, TS 24.301 §8.2.11.1. */
public record DetachRequest(DetachType type, boolean switchOff, Ksi ksi, MobileIdentity identity)
        implements EmmMessage {
    static final Layout<DetachRequest> LAYOUT = layout(
            DETACH_REQUEST,
            DetachRequest.class,
            mandatory(DetachType.CODING),
            sameIe(bit(4)),
            mandatory(Ksi.CODING),
            mandatory(EPS_MOBILE_IDENTITY));
}
