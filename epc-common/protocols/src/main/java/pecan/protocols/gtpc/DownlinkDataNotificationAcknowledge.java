package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EPC_TIMER;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * TS 29.274 §7.2.11.2.
 *
 * @param bufferingDuration how long to keep the packets of a UE that saves power; it is sent rounded up (§8.87)
 */
public record DownlinkDataNotificationAcknowledge(
        Cause cause, @Nullable Duration bufferingDuration) implements GtpcResponse {
    static final Layout<DownlinkDataNotificationAcknowledge> LAYOUT =
            Layout.of(DownlinkDataNotificationAcknowledge.class, mandatory(CAUSE, 0), optional(EPC_TIMER, 0));

    public static DownlinkDataNotificationAcknowledge rejected(Cause cause) {
        return new DownlinkDataNotificationAcknowledge(cause, null);
    }
}
