package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ACTIVATE_DEDICATED_BEARER_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** Activate Dedicated EPS Bearer Context Reject, TS 24.301 §8.3.2. */
public record ActivateDedicatedBearerReject(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<ActivateDedicatedBearerReject> LAYOUT =
            layout(ACTIVATE_DEDICATED_BEARER_REJECT, ActivateDedicatedBearerReject.class, mandatory(EsmCause.CODING));
}
