package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.ULI;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/** TS 29.274 §7.2.10.2. */
public record DeleteBearerResponse(
        Cause cause,
        @Nullable Ebi linkedEbi,
        List<BearerDeleted> bearers,
        @Nullable UserLocation location) implements GtpcResponse {
    static final Layout<DeleteBearerResponse> LAYOUT = Layout.of(
            DeleteBearerResponse.class,
            mandatory(CAUSE, 0),
            optional(EBI, 0),
            repeated(IeTypes.bearerContext(BearerDeleted.LAYOUT), 0),
            optional(ULI, 0));

    public DeleteBearerResponse(Cause cause, @Nullable Ebi linkedEbi, List<BearerDeleted> bearers) {
        this(cause, linkedEbi, bearers, null);
    }
}
