package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.DEACTIVATE_BEARER_ACCEPT;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Deactivate EPS Bearer Context Accept, TS 24.301 §8.3.11. */
public record DeactivateBearerAccept(Ebi ebi, Pti pti) implements EsmMessage {
    static final Layout<DeactivateBearerAccept> LAYOUT = layout(DEACTIVATE_BEARER_ACCEPT, DeactivateBearerAccept.class);
}
