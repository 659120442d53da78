package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ACTIVATE_DEFAULT_BEARER_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Activate Default EPS Bearer Context Reject, TS 24.301 §8.3.5. */
public record ActivateDefaultBearerReject(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<ActivateDefaultBearerReject> LAYOUT =
            layout(ACTIVATE_DEFAULT_BEARER_REJECT, ActivateDefaultBearerReject.class, mandatory(EsmCause.CODING));
}
