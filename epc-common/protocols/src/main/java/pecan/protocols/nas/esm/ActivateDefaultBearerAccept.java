package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ACTIVATE_DEFAULT_BEARER_ACCEPT;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Activate Default EPS Bearer Context Accept, TS 24.301 §8.3.4. */
public record ActivateDefaultBearerAccept(Ebi ebi, Pti pti) implements EsmMessage {
    static final Layout<ActivateDefaultBearerAccept> LAYOUT =
            layout(ACTIVATE_DEFAULT_BEARER_ACCEPT, ActivateDefaultBearerAccept.class);
}
