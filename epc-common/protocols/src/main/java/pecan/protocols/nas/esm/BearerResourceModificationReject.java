package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.BEARER_RESOURCE_MODIFICATION_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.3.9. */
public record BearerResourceModificationReject(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<BearerResourceModificationReject> LAYOUT = layout(
            BEARER_RESOURCE_MODIFICATION_REJECT, BearerResourceModificationReject.class, mandatory(EsmCause.CODING));
}
