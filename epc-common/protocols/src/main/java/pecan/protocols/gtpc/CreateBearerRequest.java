package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CHANGE_REPORTING_ACTION;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.PTI;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;

/** TS 29.274 §7.2.3: the P-GW adds dedicated bearers to a PDN connection. It has a PTI if the UE asked for them. */
public record CreateBearerRequest(
        @Nullable Pti pti,
        Ebi linkedEbi,
        List<DedicatedBearerToCreate> bearers,
        @Nullable ChangeReporting reporting) implements GtpcRequest<CreateBearerResponse> {
    static final Layout<CreateBearerRequest> LAYOUT = Layout.of(
            CreateBearerRequest.class,
            optional(PTI, 0),
            mandatory(EBI, 0),
            oneOrMore(IeTypes.bearerContext(DedicatedBearerToCreate.LAYOUT), 0),
            optional(CHANGE_REPORTING_ACTION, 0));

    @Override
    public Class<CreateBearerResponse> responseType() {
        return CreateBearerResponse.class;
    }
}
