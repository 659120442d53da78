package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.GUTI_REALLOCATION_COMPLETE;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.17. */
public record GutiReallocationComplete() implements EmmMessage {
    static final Layout<GutiReallocationComplete> LAYOUT =
            layout(GUTI_REALLOCATION_COMPLETE, GutiReallocationComplete.class);
}
