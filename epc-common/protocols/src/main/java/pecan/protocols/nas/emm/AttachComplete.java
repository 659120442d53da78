package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.ATTACH_COMPLETE;
import static pecan.protocols.nas.ie.Codings.ESM_CONTAINER;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/** TS 24.301 §8.2.2. */
public record AttachComplete(Octets esmContainer) implements EmmMessage {
    static final Layout<AttachComplete> LAYOUT =
            layout(ATTACH_COMPLETE, AttachComplete.class, mandatory(ESM_CONTAINER));
}
