package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

import java.util.List;

/** TS 29.274 §7.2.8. */
public record ModifyBearerResponse(Cause cause, List<BearerModified> bearers) implements GtpcResponse {
    static final Layout<ModifyBearerResponse> LAYOUT = Layout.of(
            ModifyBearerResponse.class, mandatory(CAUSE, 0), repeated(IeTypes.bearerContext(BearerModified.LAYOUT), 0));

    public static ModifyBearerResponse rejected(Cause cause) {
        return new ModifyBearerResponse(cause, List.of());
    }
}
