package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.CHANGE_REPORTING_ACTION;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** TS 29.274 §7.2.8. */
public record ModifyBearerResponse(
        Cause cause,
        List<BearerModified> bearers,
        List<BearerDeleted> removed,
        @Nullable ChangeReporting reporting) implements GtpcResponse {
    static final Layout<ModifyBearerResponse> LAYOUT = Layout.of(
            ModifyBearerResponse.class,
            mandatory(CAUSE, 0),
            repeated(IeTypes.bearerContext(BearerModified.LAYOUT), 0),
            repeated(IeTypes.bearerContext(BearerDeleted.LAYOUT), 1),
            optional(CHANGE_REPORTING_ACTION, 0));

    public ModifyBearerResponse(Cause cause, List<BearerModified> bearers) {
        this(cause, bearers, List.of(), null);
    }
}
