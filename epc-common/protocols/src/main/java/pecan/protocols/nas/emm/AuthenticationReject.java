package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.AUTHENTICATION_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.6. */
public record AuthenticationReject() implements EmmMessage {
    static final Layout<AuthenticationReject> LAYOUT = layout(AUTHENTICATION_REJECT, AuthenticationReject.class);
}
