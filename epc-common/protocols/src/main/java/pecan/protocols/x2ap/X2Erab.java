package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.x2ap.Shapes.PRESENT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.per.PerType;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.ran.QosTypes;

/** A bearer for the target eNB to set up, with the S-GW's end of its tunnel. TS 36.423 §9.1.1.1. */
public record X2Erab(Ebi ebi, BearerQos qos, boolean forwardingProposed, TunnelEndpoint uplink) {
    private record Item(Ebi ebi, BearerQos qos, @Nullable Boolean forwarding, TunnelEndpoint uplink) {}

    private static final PerType<BearerQos> QOS = QosTypes.bearerQos(
            IeId.EXTENDED_E_RAB_MAXIMUM_BITRATE_DL,
            IeId.EXTENDED_E_RAB_MAXIMUM_BITRATE_UL,
            IeId.EXTENDED_E_RAB_GUARANTEED_BITRATE_DL,
            IeId.EXTENDED_E_RAB_GUARANTEED_BITRATE_UL);

    private static final PerType<X2Erab> TYPE = sequence(
                    Item.class,
                    E_RAB_ID,
                    QOS,
                    optional(PRESENT),
                    ErabTypes.GTP_TUNNEL_ENDPOINT,
                    ignored(extensions(IeId.BEARER_TYPE, IeId.SECURITY_INDICATION)),
                    ELLIPSIS)
            .as(
                    item -> new X2Erab(item.ebi(), item.qos(), item.forwarding() != null, item.uplink()),
                    erab -> new Item(erab.ebi, erab.qos, erab.forwardingProposed ? true : null, erab.uplink));

    static final PerType<List<X2Erab>> LIST = ErabTypes.list(IeId.E_RABS_TO_BE_SETUP_ITEM, TYPE);
}
