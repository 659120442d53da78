package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.IPV4_ADDRESS;

import pecan.protocols.ip.Ipv4Address;

/** TS 29.274 §7.9.5: an S-GW has dropped all its connections to a P-GW, which has restarted or fallen silent. */
public record PgwRestartNotification(Ipv4Address pgw, Ipv4Address sgw)
        implements GtpcRequest<PgwRestartNotificationAcknowledge> {
    static final Layout<PgwRestartNotification> LAYOUT =
            Layout.of(PgwRestartNotification.class, mandatory(IPV4_ADDRESS, 0), mandatory(IPV4_ADDRESS, 1));

    @Override
    public Class<PgwRestartNotificationAcknowledge> responseType() {
        return PgwRestartNotificationAcknowledge.class;
    }
}
