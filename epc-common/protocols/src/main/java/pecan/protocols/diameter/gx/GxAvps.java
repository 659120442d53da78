package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.VENDOR_ID;

import java.util.List;
import pecan.protocols.diameter.AccessAvps;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;

/** The AVPs of TS 29.212 §5.3, and those that it takes over in §5.4. */
final class GxAvps {
    static final AvpType<IpCanType> IP_CAN_TYPE = tgpp("IP-CAN-Type", 1027).enumerated(IpCanType.class, 0);
    static final AvpType<BearerQos> DEFAULT_EPS_BEARER_QOS =
            AccessAvps.defaultBearerQos(tgpp("Default-EPS-Bearer-QoS", 1049).ignorable());

    /** QoS-Information, for the APN-AMBR in it. */
    static final AvpType<BitRates> APN_AMBR = tgpp("QoS-Information", 1016)
            .grouped(AccessAvps.rates(
                    AccessAvps.rate(
                            tgpp("APN-Aggregate-Max-Bitrate-UL", 1041).ignorable(),
                            tgpp("Extended-APN-AMBR-UL", 2849).ignorable()),
                    AccessAvps.rate(
                            tgpp("APN-Aggregate-Max-Bitrate-DL", 1040).ignorable(),
                            tgpp("Extended-APN-AMBR-DL", 2848).ignorable())));

    static final AvpType<List<Avp>> SUPPORTED_FEATURES =
            tgpp("Supported-Features", 628).ignorable().grouped();

    /** A peer that is told of no features keeps to Release 7, which has neither APN-AMBR nor default QoS (§5.4.1). */
    static final Avp RELEASE_8 = SUPPORTED_FEATURES.avp(List.of(
            VENDOR_ID.avp(AvpCode.VENDOR_3GPP),
            tgpp("Feature-List-ID", 629).ignorable().number().avp(1),
            tgpp("Feature-List", 630).ignorable().number().avp(1)));

    private GxAvps() {}
}
