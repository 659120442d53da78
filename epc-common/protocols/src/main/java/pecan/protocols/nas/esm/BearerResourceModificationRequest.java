package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.BEARER_RESOURCE_MODIFICATION_REQUEST;
import static pecan.protocols.nas.ie.Codings.LINKED_EBI;
import static pecan.protocols.nas.ie.Codings.TFT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.extended;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EpsQos;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.ExtendedEpsQos;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowQos;

/**
 * TS 24.301 §8.3.10: the UE asks to change or to release flows.
 *
 * @param bearer the one whose packet filters are meant
 * @param tad the traffic aggregate description, in the form of a TFT
 * @param cause why the UE releases them
 */
public record BearerResourceModificationRequest(
        Ebi ebi,
        Pti pti,
        Ebi bearer,
        Octets tad,
        @Nullable FlowQos qos,
        @Nullable EsmCause cause) implements EsmMessage {
    static final Layout<BearerResourceModificationRequest> LAYOUT = layout(
            BEARER_RESOURCE_MODIFICATION_REQUEST,
            BearerResourceModificationRequest.class,
            mandatory(LINKED_EBI),
            spareHalfOctet(),
            mandatory(TFT),
            extended(0x5B, EpsQos.CODING, 0x5C, ExtendedEpsQos.EXTENSION),
            optional(0x58, EsmCause.CODING));
}
