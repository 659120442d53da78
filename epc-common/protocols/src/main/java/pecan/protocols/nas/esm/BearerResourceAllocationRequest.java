package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.BEARER_RESOURCE_ALLOCATION_REQUEST;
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

/**
 * TS 24.301 §8.3.8: the UE asks for a QoS for new flows.
 *
 * @param tad the traffic aggregate description, in the form of a TFT
 */
public record BearerResourceAllocationRequest(Ebi ebi, Pti pti, Ebi linkedEbi, Octets tad, FlowQos qos)
        implements EsmMessage {
    static final Layout<BearerResourceAllocationRequest> LAYOUT = layout(
            BEARER_RESOURCE_ALLOCATION_REQUEST,
            BearerResourceAllocationRequest.class,
            mandatory(LINKED_EBI),
            spareHalfOctet(),
            mandatory(TFT),
            mandatory(EpsQos.CODING, 0x5C, ExtendedEpsQos.EXTENSION));
}
