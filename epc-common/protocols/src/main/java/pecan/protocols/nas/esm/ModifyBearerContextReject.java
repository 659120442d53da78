package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.MODIFY_BEARER_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Modify EPS Bearer Context Reject, TS 24.301 §8.3.17. */
public record ModifyBearerContextReject(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<ModifyBearerContextReject> LAYOUT =
            layout(MODIFY_BEARER_REJECT, ModifyBearerContextReject.class, mandatory(EsmCause.CODING));
}
