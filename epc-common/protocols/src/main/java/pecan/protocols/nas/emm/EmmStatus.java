package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.EMM_STATUS;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.14. */
public record EmmStatus(EmmCause cause) implements EmmMessage {
    static final Layout<EmmStatus> LAYOUT = layout(EMM_STATUS, EmmStatus.class, mandatory(EmmCause.CODING));
}
