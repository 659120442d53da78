package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.ULI;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** TS 29.274 §7.2.4. */
public record CreateBearerResponse(
        Cause cause,
        List<DedicatedBearerCreated> bearers,
        @Nullable UserLocation location) implements GtpcResponse {
    static final Layout<CreateBearerResponse> LAYOUT = Layout.of(
            CreateBearerResponse.class,
            mandatory(CAUSE, 0),
            oneOrMore(IeTypes.bearerContext(DedicatedBearerCreated.LAYOUT), 0),
            optional(ULI, 0));
}
