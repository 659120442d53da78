package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.BEARER_QOS;
import static pecan.protocols.gtpc.IeTypes.BEARER_TFT;
import static pecan.protocols.gtpc.IeTypes.CHARGING_ID;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;

/**
 * Bearer Context within Create Bearer Request, TS 29.274 table 7.2.3-2.
 *
 * @param ebi {@link Ebi#NONE}, since the MME has yet to choose one
 */
public record DedicatedBearerToCreate(
        Ebi ebi,
        Octets tft,
        @Nullable Fteid s1uSgw,
        @Nullable Fteid s5uPgw,
        BearerQos qos,
        @Nullable ChargingId chargingId) {
    static final Layout<DedicatedBearerToCreate> LAYOUT = Layout.of(
            DedicatedBearerToCreate.class,
            mandatory(EBI, 0),
            mandatory(BEARER_TFT, 0),
            optional(F_TEID, 0),
            optional(F_TEID, 1),
            mandatory(BEARER_QOS, 0),
            optional(CHARGING_ID, 0));
}
