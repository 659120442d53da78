package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.CHANGE_REPORTING_ACTION;
import static pecan.protocols.gtpc.IeTypes.IMSI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;

/** TS 29.274 §7.3.15. */
public record ChangeNotificationResponse(
        @Nullable Imsi imsi, Cause cause, @Nullable ChangeReporting reporting) implements GtpcResponse {
    static final Layout<ChangeNotificationResponse> LAYOUT = Layout.of(
            ChangeNotificationResponse.class,
            optional(IMSI, 0),
            mandatory(CAUSE, 0),
            optional(CHANGE_REPORTING_ACTION, 0));
}
