package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.BEARER_QOS;
import static pecan.protocols.gtpc.IeTypes.EBI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.qos.BearerQos;

/** Bearer Context within Modify Bearer Command, TS 29.274 table 7.2.14.1-2: the default bearer, and any new QoS. */
public record SubscribedBearer(Ebi ebi, @Nullable BearerQos qos) {
    static final Layout<SubscribedBearer> LAYOUT =
            Layout.of(SubscribedBearer.class, mandatory(EBI, 0), optional(BEARER_QOS, 0));
}
