package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ACTIVATE_DEDICATED_BEARER_ACCEPT;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Activate Dedicated EPS Bearer Context Accept, TS 24.301 §8.3.1. */
public record ActivateDedicatedBearerAccept(Ebi ebi, Pti pti) implements EsmMessage {
    static final Layout<ActivateDedicatedBearerAccept> LAYOUT =
            layout(ACTIVATE_DEDICATED_BEARER_ACCEPT, ActivateDedicatedBearerAccept.class);
}
