package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.CommonTypes.TUNNEL_ENDPOINT;
import static pecan.protocols.ran.Containers.extensions;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.ran.QosTypes;

/** A bearer for the eNB to set up: its QoS, the S-GW's end of its tunnel, and a NAS message that goes with it. */
public record ErabToSetUp(
        Ebi ebi,
        BearerQos qos,
        TunnelEndpoint uplink,
        @Nullable Octets nas) {
    private record HandedOver(Ebi ebi, TunnelEndpoint uplink, BearerQos qos) {}

    static final PerType<BearerQos> QOS = QosTypes.bearerQos(
            IeId.EXTENDED_E_RAB_MAXIMUM_BITRATE_DL,
            IeId.EXTENDED_E_RAB_MAXIMUM_BITRATE_UL,
            IeId.EXTENDED_E_RAB_GUARANTEED_BITRATE_DL,
            IeId.EXTENDED_E_RAB_GUARANTEED_BITRATE_UL);

    private static final Component EXTENSIONS = ignored(extensions(
            IeId.CORRELATION_ID,
            IeId.SIPTO_CORRELATION_ID,
            IeId.DATA_FORWARDING_NOT_POSSIBLE,
            IeId.BEARER_TYPE,
            IeId.ETHERNET_TYPE,
            IeId.SECURITY_INDICATION));

    /** E-RABToBeSetupItemCtxtSUReq. */
    static final PerType<ErabToSetUp> IN_CONTEXT_SETUP =
            sequence(ErabToSetUp.class, E_RAB_ID, QOS, TUNNEL_ENDPOINT, optional(OCTET_STRING), EXTENSIONS, ELLIPSIS);

    /** E-RABToBeSetupItemBearerSUReq, which must have a NAS message. */
    static final PerType<ErabToSetUp> IN_BEARER_SETUP =
            sequence(ErabToSetUp.class, E_RAB_ID, QOS, TUNNEL_ENDPOINT, OCTET_STRING, EXTENSIONS, ELLIPSIS);

    /** E-RABToBeSetupItemHOReq, which has no place for one. */
    static final PerType<ErabToSetUp> IN_HANDOVER = sequence(
                    HandedOver.class, E_RAB_ID, TUNNEL_ENDPOINT, QOS, EXTENSIONS, ELLIPSIS)
            .as(
                    read -> new ErabToSetUp(read.ebi(), read.qos(), read.uplink(), null),
                    erab -> new HandedOver(erab.ebi(), erab.uplink(), erab.qos()));
}
