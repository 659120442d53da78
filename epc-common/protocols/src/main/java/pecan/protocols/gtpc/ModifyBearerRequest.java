package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.flags;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.INDICATION;
import static pecan.protocols.gtpc.IeTypes.RAT_TYPE;
import static pecan.protocols.gtpc.IeTypes.SERVING_NETWORK;
import static pecan.protocols.gtpc.IeTypes.ULI;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Plmn;

/**
 * TS 29.274 §7.2.7: says where downlink packets now go. A new MME or S-GW names itself as {@code sender}.
 *
 * @param removed the bearers that did not survive a handover, a TAU or a service request
 */
public record ModifyBearerRequest(
        @Nullable UserLocation location,
        @Nullable Plmn servingNetwork,
        @Nullable RatType ratType,
        Indication indication,
        @Nullable Fteid sender,
        List<BearerToModify> bearers,
        List<Ebi> removed)
        implements GtpcRequest<ModifyBearerResponse> {
    static final Layout<ModifyBearerRequest> LAYOUT = Layout.of(
            ModifyBearerRequest.class,
            optional(ULI, 0),
            optional(SERVING_NETWORK, 0),
            optional(RAT_TYPE, 0),
            flags(INDICATION, 0),
            optional(F_TEID, 0),
            repeated(IeTypes.bearerContext(BearerToModify.LAYOUT), 0),
            repeated(BearerNamed.AS_EBI, 1));

    public ModifyBearerRequest(
            @Nullable UserLocation location,
            Indication indication,
            @Nullable Fteid sender,
            List<BearerToModify> bearers) {
        this(location, null, null, indication, sender, bearers, List.of());
    }

    @Override
    public Class<ModifyBearerResponse> responseType() {
        return ModifyBearerResponse.class;
    }
}
