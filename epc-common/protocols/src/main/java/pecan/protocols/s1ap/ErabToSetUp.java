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
import pecan.protocols.per.PerType;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.ran.QosTypes;

/** A bearer for the eNB to set up: its QoS, the S-GW's end of its tunnel, and a NAS message that goes with it. */
public record ErabToSetUp(
        Ebi ebi,
        BearerQos qos,
        TunnelEndpoint uplink,
        @Nullable Octets nas) {
    private static final PerType<BearerQos> QOS = QosTypes.bearerQos(
            IeId.EXTENDED_E_RAB_MAXIMUM_BITRATE_DL,
            IeId.EXTENDED_E_RAB_MAXIMUM_BITRATE_UL,
            IeId.EXTENDED_E_RAB_GUARANTEED_BITRATE_DL,
            IeId.EXTENDED_E_RAB_GUARANTEED_BITRATE_UL);

    /** E-RABToBeSetupItemCtxtSUReq. */
    static final PerType<ErabToSetUp> IN_CONTEXT_SETUP = sequence(
            ErabToSetUp.class,
            E_RAB_ID,
            QOS,
            TUNNEL_ENDPOINT,
            optional(OCTET_STRING),
            ignored(extensions(
                    IeId.CORRELATION_ID,
                    IeId.SIPTO_CORRELATION_ID,
                    IeId.BEARER_TYPE,
                    IeId.ETHERNET_TYPE,
                    IeId.SECURITY_INDICATION)),
            ELLIPSIS);
}
