package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.AMBR;
import static pecan.protocols.diameter.s6a.S6aAvps.CONTEXT_IDENTIFIER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AccessAvps;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;

/**
 * TS 29.272 §7.3.35: what a subscriber may have on one APN.
 *
 * @param ambr the APN-AMBR
 * @param pgw the P-GW that the subscription fixes for this APN
 */
public record ApnConfiguration(
        int contextId,
        Apn apn,
        PdnType pdnType,
        @Nullable UeAddress staticAddress,
        BearerQos qos,
        BitRates ambr,
        @Nullable Ipv4Address pgw) {
    private static final Field<Ipv4Address> PGW_ADDRESS = optional(ietf("MIP6-Agent-Info", 486)
            .grouped(optional(ietf("MIP-Home-Agent-Address", 334).ipv4Address())));
    private static final AvpType<Integer> PGW_ALLOCATION =
            tgpp("PDN-GW-Allocation-Type", 1438).number();
    private static final AvpCode SERVED_ADDRESS = tgpp("Served-Party-IP-Address", 848);
    private static final int STATIC = 0;
    private static final int DYNAMIC = 1;

    static final AvpType<ApnConfiguration> AVP = tgpp("APN-Configuration", 1430)
            .grouped(Layout.of(
                    ApnConfiguration.class,
                    required(CONTEXT_IDENTIFIER),
                    required(ietf("Service-Selection", 493).text().map(Apn::new, Apn::name)),
                    required(tgpp("PDN-Type", 1456)
                            .number()
                            .map(ApnConfiguration::readPdnType, ApnConfiguration::pdnTypeCode)),
                    CreditAvps.ueAddress(
                            optional(SERVED_ADDRESS.ipv4Address()), optional(SERVED_ADDRESS.ipv6Address())),
                    required(AccessAvps.defaultBearerQos(tgpp("EPS-Subscribed-QoS-Profile", 1431))),
                    required(AMBR),
                    new Field<>(ApnConfiguration::readFixedPgw, PGW_ADDRESS::write)
                            .followedBy(PGW_ALLOCATION.avp(STATIC), _ -> true)));

    /** §7.3.44. A dynamic P-GW is only the one that some node chose earlier, and binds no new connection. */
    private static @Nullable Ipv4Address readFixedPgw(List<Avp> avps) {
        return PGW_ALLOCATION.readAll(avps).contains(DYNAMIC) ? null : PGW_ADDRESS.read(avps);
    }

    /** §7.3.62. The value 3, IPv4_OR_IPv6, also allows either version, and so reads as IPv4v6. */
    private static PdnType readPdnType(int code) {
        return switch (code) {
            case 0 -> PdnType.IPV4;
            case 1 -> PdnType.IPV6;
            case 2, 3 -> PdnType.IPV4V6;
            default -> throw new MalformedException("unknown value " + code);
        };
    }

    private static int pdnTypeCode(PdnType type) {
        return switch (type) {
            case IPV4 -> 0;
            case IPV6 -> 1;
            case IPV4V6 -> 2;
            case NON_IP, ETHERNET -> throw new IllegalArgumentException("PDN-Type has no value for " + type);
        };
    }
}
