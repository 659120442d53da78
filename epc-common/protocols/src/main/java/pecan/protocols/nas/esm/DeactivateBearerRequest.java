package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.DEACTIVATE_BEARER_REQUEST;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Deactivate EPS Bearer Context Request, TS 24.301 §8.3.12. */
public record DeactivateBearerRequest(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<DeactivateBearerRequest> LAYOUT =
            layout(DEACTIVATE_BEARER_REQUEST, DeactivateBearerRequest.class, mandatory(EsmCause.CODING));
}
