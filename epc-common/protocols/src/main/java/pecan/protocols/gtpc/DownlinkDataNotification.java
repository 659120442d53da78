package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.ARP;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.qos.Arp;

/**
 * TS 29.274 §7.2.11.1: the S-GW has packets for a bearer without a tunnel to an eNB. A cause says that the tunnel was
 * lost, as after an Error Indication.
 */
public record DownlinkDataNotification(
        @Nullable Cause cause, @Nullable Ebi ebi, @Nullable Arp arp)
        implements GtpcRequest<DownlinkDataNotificationAcknowledge> {
    static final Layout<DownlinkDataNotification> LAYOUT =
            Layout.of(DownlinkDataNotification.class, optional(CAUSE, 0), optional(EBI, 0), optional(ARP, 0));

    @Override
    public Class<DownlinkDataNotificationAcknowledge> responseType() {
        return DownlinkDataNotificationAcknowledge.class;
    }
}
