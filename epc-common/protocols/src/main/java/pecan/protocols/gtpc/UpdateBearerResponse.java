package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.ULI;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** TS 29.274 §7.2.16. */
public record UpdateBearerResponse(
        Cause cause, List<BearerUpdated> bearers, @Nullable UserLocation location) implements GtpcResponse {
    static final Layout<UpdateBearerResponse> LAYOUT = Layout.of(
            UpdateBearerResponse.class,
            mandatory(CAUSE, 0),
            oneOrMore(IeTypes.bearerContext(BearerUpdated.LAYOUT), 0),
            optional(ULI, 0));
}
