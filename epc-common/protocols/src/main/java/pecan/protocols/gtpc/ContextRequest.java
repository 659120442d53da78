package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.COMPLETE_TAU_REQUEST;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.GUTI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.octets.Octets;

/**
 * TS 29.274 §7.3.5: asks the old MME for the context of a UE that updates its tracking area in E-UTRAN.
 *
 * @param tauRequest the NAS message as the UE sent it, whose integrity the old MME checks
 */
public record ContextRequest(
        @Nullable Guti guti,
        @Nullable Octets tauRequest,
        @Nullable Fteid sender) implements GtpcRequest<ContextResponse> {
    static final Layout<ContextRequest> LAYOUT = Layout.of(
                    ContextRequest.class, optional(GUTI, 0), optional(COMPLETE_TAU_REQUEST, 0), optional(F_TEID, 0))
            .followedBy(IeTypes.RAT_TYPE.ie(0, RatType.EUTRAN));

    @Override
    public Class<ContextResponse> responseType() {
        return ContextResponse.class;
    }
}
