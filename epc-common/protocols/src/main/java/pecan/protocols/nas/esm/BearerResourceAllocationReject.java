package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.BEARER_RESOURCE_ALLOCATION_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.3.7. */
public record BearerResourceAllocationReject(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<BearerResourceAllocationReject> LAYOUT =
            layout(BEARER_RESOURCE_ALLOCATION_REJECT, BearerResourceAllocationReject.class, mandatory(EsmCause.CODING));
}
