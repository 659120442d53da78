package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.AMBR;
import static pecan.protocols.gtpc.IeTypes.CHANGE_REPORTING_ACTION;
import static pecan.protocols.gtpc.IeTypes.PTI;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.qos.BitRates;

/**
 * TS 29.274 §7.2.15: the P-GW changes bearers' QoS or TFTs, or the APN-AMBR. It has a PTI if the UE asked for that.
 *
 * @param ambr mandatory for a sender, but Open5GS leaves it out
 */
public record UpdateBearerRequest(
        List<BearerToUpdate> bearers,
        @Nullable Pti pti,
        @Nullable BitRates ambr,
        @Nullable ChangeReporting reporting) implements GtpcRequest<UpdateBearerResponse> {
    static final Layout<UpdateBearerRequest> LAYOUT = Layout.of(
            UpdateBearerRequest.class,
            oneOrMore(IeTypes.bearerContext(BearerToUpdate.LAYOUT), 0),
            optional(PTI, 0),
            optional(AMBR, 0),
            optional(CHANGE_REPORTING_ACTION, 0));

    @Override
    public Class<UpdateBearerResponse> responseType() {
        return UpdateBearerResponse.class;
    }
}
