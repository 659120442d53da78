package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.BEARER_QOS;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.CHARGING_ID;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.qos.BearerQos;

/** Bearer Context created, TS 29.274 table 7.2.2-2. The QoS need be there only if it is not what was asked for. */
public record BearerCreated(
        Ebi ebi,
        Cause cause,
        @Nullable Fteid s1uSgw,
        @Nullable Fteid s5uPgw,
        @Nullable BearerQos qos,
        @Nullable ChargingId chargingId) {
    static final Layout<BearerCreated> LAYOUT = Layout.of(
            BearerCreated.class,
            mandatory(EBI, 0),
            mandatory(CAUSE, 0),
            optional(F_TEID, 0),
            optional(F_TEID, 2),
            optional(BEARER_QOS, 0),
            optional(CHARGING_ID, 0));
}
