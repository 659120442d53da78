package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.CommonTypes.GTP_TEID;
import static pecan.protocols.ran.CommonTypes.TRANSPORT_LAYER_ADDRESS;
import static pecan.protocols.ran.Containers.ieSequence;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.per.PerType;

/** A bearer whose data the source eNB forwards, and where its downlink goes. An uplink tunnel is passed over. */
public record ErabForwarding(Ebi ebi, @Nullable TunnelEndpoint downlink) {
    /** The ASN.1 makes a tunnel's address and TEID optional one by one. Either alone is no tunnel. */
    private record Item(
            Ebi ebi,
            @Nullable Ipv4Address address,
            @Nullable Teid teid) {}

    static final PerType<ErabForwarding> TYPE = ieSequence(
                    Item.class,
                    E_RAB_ID,
                    optional(TRANSPORT_LAYER_ADDRESS),
                    optional(GTP_TEID),
                    ignored(TRANSPORT_LAYER_ADDRESS),
                    ignored(GTP_TEID))
            .as(ErabForwarding::of, ErabForwarding::item);

    private static ErabForwarding of(Item item) {
        return new ErabForwarding(
                item.ebi,
                item.address == null || item.teid == null ? null : new TunnelEndpoint(item.address, item.teid));
    }

    private Item item() {
        return downlink == null ? new Item(ebi, null, null) : new Item(ebi, downlink.address(), downlink.teid());
    }
}
