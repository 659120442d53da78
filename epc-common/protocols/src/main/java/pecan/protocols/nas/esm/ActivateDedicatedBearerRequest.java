package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ACTIVATE_DEDICATED_BEARER_REQUEST;
import static pecan.protocols.nas.ie.Codings.LINKED_EBI;
import static pecan.protocols.nas.ie.Codings.TFT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EpsQos;
import pecan.protocols.nas.ie.ExtendedEpsQos;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowQos;

/** Activate Dedicated EPS Bearer Context Request, TS 24.301 §8.3.3. It has a PTI if the UE asked for the bearer. */
public record ActivateDedicatedBearerRequest(Ebi ebi, Pti pti, Ebi linkedEbi, FlowQos qos, Octets tft)
        implements EsmMessage {
    static final Layout<ActivateDedicatedBearerRequest> LAYOUT = layout(
            ACTIVATE_DEDICATED_BEARER_REQUEST,
            ActivateDedicatedBearerRequest.class,
            mandatory(LINKED_EBI),
            spareHalfOctet(),
            mandatory(EpsQos.CODING, 0x5C, ExtendedEpsQos.EXTENSION),
            mandatory(TFT));
}
