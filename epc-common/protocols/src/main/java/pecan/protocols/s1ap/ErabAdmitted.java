package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.CommonTypes.GTP_TEID;
import static pecan.protocols.ran.CommonTypes.TRANSPORT_LAYER_ADDRESS;
import static pecan.protocols.ran.CommonTypes.TUNNEL_ENDPOINT;
import static pecan.protocols.ran.Containers.ieSequence;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.per.PerType;

/** A bearer that the target eNB admits: its end of the S1-U tunnel, and of one for forwarded downlink data. */
public record ErabAdmitted(
        Ebi ebi, TunnelEndpoint downlink, @Nullable TunnelEndpoint forwarding) {
    /** The forwarding tunnels are as in {@link ErabForwarding}. */
    private record Item(
            Ebi ebi,
            TunnelEndpoint downlink,
            @Nullable Ipv4Address address,
            @Nullable Teid teid) {}

    static final PerType<ErabAdmitted> TYPE = ieSequence(
                    Item.class,
                    E_RAB_ID,
                    TUNNEL_ENDPOINT,
                    optional(TRANSPORT_LAYER_ADDRESS),
                    optional(GTP_TEID),
                    ignored(TRANSPORT_LAYER_ADDRESS),
                    ignored(GTP_TEID))
            .as(ErabAdmitted::of, ErabAdmitted::item);

    private static ErabAdmitted of(Item item) {
        return new ErabAdmitted(
                item.ebi,
                item.downlink,
                item.address == null || item.teid == null ? null : new TunnelEndpoint(item.address, item.teid));
    }

    private Item item() {
        return forwarding == null
                ? new Item(ebi, downlink, null, null)
                : new Item(ebi, downlink, forwarding.address(), forwarding.teid());
    }
}
