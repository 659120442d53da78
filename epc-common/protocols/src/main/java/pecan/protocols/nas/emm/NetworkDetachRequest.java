package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.NETWORK_DETACH_REQUEST;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.NetworkDetachType;
import pecan.protocols.nas.layout.Layout;

/** Detach Request from the network, TS 24.301 §8.2.11.2. */
public record NetworkDetachRequest(
        NetworkDetachType type, @Nullable EmmCause cause) implements EmmMessage {
    static final Layout<NetworkDetachRequest> LAYOUT = layout(
            NETWORK_DETACH_REQUEST,
            NetworkDetachRequest.class,
            mandatory(NetworkDetachType.CODING),
            spareHalfOctet(),
            optional(0x53, EmmCause.CODING));
}
