package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.SERVICE_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.24. */
public record ServiceReject(EmmCause cause) implements EmmMessage {
    static final Layout<ServiceReject> LAYOUT = layout(SERVICE_REJECT, ServiceReject.class, mandatory(EmmCause.CODING));
}
