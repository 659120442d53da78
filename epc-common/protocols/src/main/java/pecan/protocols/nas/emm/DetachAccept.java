package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.DETACH_ACCEPT;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.10, the same in both directions. */
public record DetachAccept() implements EmmMessage {
    static final Layout<DetachAccept> LAYOUT = layout(DETACH_ACCEPT, DetachAccept.class);
}
