package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.9.6. */
public record PgwRestartNotificationAcknowledge(Cause cause) implements GtpcResponse {
    static final Layout<PgwRestartNotificationAcknowledge> LAYOUT =
            Layout.of(PgwRestartNotificationAcknowledge.class, mandatory(CAUSE, 0));
}
