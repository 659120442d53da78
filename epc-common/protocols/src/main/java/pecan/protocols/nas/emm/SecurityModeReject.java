package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.SECURITY_MODE_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.22. */
public record SecurityModeReject(EmmCause cause) implements EmmMessage {
    static final Layout<SecurityModeReject> LAYOUT =
            layout(SECURITY_MODE_REJECT, SecurityModeReject.class, mandatory(EmmCause.CODING));
}
