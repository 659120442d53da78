package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.2.11.3: the UE was paged in vain, and the S-GW is to drop what it holds for it. */
public record DownlinkDataNotificationFailureIndication(Cause cause) implements GtpcMessage {
    static final Layout<DownlinkDataNotificationFailureIndication> LAYOUT =
            Layout.of(DownlinkDataNotificationFailureIndication.class, mandatory(CAUSE, 0));
}
