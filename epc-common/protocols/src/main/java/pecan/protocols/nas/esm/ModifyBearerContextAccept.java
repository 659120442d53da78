package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.MODIFY_BEARER_ACCEPT;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Modify EPS Bearer Context Accept, TS 24.301 §8.3.16. */
public record ModifyBearerContextAccept(Ebi ebi, Pti pti) implements EsmMessage {
    static final Layout<ModifyBearerContextAccept> LAYOUT =
            layout(MODIFY_BEARER_ACCEPT, ModifyBearerContextAccept.class);
}
