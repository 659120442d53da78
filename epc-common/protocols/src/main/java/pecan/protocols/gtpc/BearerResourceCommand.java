package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.FLOW_QOS;
import static pecan.protocols.gtpc.IeTypes.PTI;
import static pecan.protocols.gtpc.IeTypes.TAD;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowQos;

/**
 * TS 29.274 §7.2.5: passes on a UE's request to allocate or modify bearer resources.
 *
 * @param tad the traffic aggregate description, in the form of a TFT
 * @param ebi the bearer to modify; null in an allocation
 */
public record BearerResourceCommand(
        Ebi linkedEbi,
        Pti pti,
        @Nullable FlowQos qos,
        Octets tad,
        @Nullable Ebi ebi) implements GtpcCommand {
    static final Layout<BearerResourceCommand> LAYOUT = Layout.of(
            BearerResourceCommand.class,
            mandatory(EBI, 0),
            mandatory(PTI, 0),
            optional(FLOW_QOS, 0),
            mandatory(TAD, 0),
            optional(EBI, 1));

    @Override
    public BearerResourceFailureIndication failure(Cause cause) {
        return new BearerResourceFailureIndication(cause, linkedEbi, pti);
    }
}
