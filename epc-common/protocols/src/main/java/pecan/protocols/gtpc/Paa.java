package pecan.protocols.gtpc;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * PDN Address Allocation, TS 29.274 §8.14. In a request, an address of zeros asks the P-GW to choose one.
 *
 * @param ipv4 zeros also when the type has no IPv4
 * @param ipv6 the prefix length and the sixteen octets of the address; empty when the type has no IPv6
 */
public record Paa(PdnType type, Ipv4Address ipv4, Octets ipv6) {
    private static final int IPV6_LENGTH = 17;
    private static final int UE_PREFIX_BITS = 64;
    private static final List<PdnType> TYPES_FROM_1 =
            List.of(PdnType.IPV4, PdnType.IPV6, PdnType.IPV4V6, PdnType.NON_IP, PdnType.ETHERNET);

    public Paa {
        if (ipv6.length() != ipv6Length(type) || (!hasIpv4(type) && !ipv4.equals(Ipv4Address.ANY))) {
            throw new IllegalArgumentException("expected the addresses of PDN type " + type);
        }
    }

    public static Paa of(UeAddress address) {
        Ipv6Address ipv6 = address.ipv6();
        Octets prefix = ipv6 == null
                ? Octets.EMPTY
                : Octets.of(ipv6.equals(Ipv6Address.ANY) ? 0 : UE_PREFIX_BITS).concat(ipv6.encode());
        return new Paa(address.type(), requireNonNullElse(address.ipv4(), Ipv4Address.ANY), prefix);
    }

    /** Null for a PDN type without IP. */
    public @Nullable UeAddress address() {
        Ipv6Address address =
                type.hasIpv6() ? Ipv6Address.read(ipv6.slice(1, IPV6_LENGTH).reader()) : null;
        return type.hasIpv4() || address != null ? new UeAddress(type.hasIpv4() ? ipv4 : null, address) : null;
    }

    static Paa read(OctetReader in) {
        PdnType type = readType(in);
        Octets ipv6 = in.octets(ipv6Length(type));
        return new Paa(type, hasIpv4(type) ? Ipv4Address.read(in) : Ipv4Address.ANY, ipv6);
    }

    Octets encode() {
        return new OctetWriter()
                .u8(code(type))
                .octets(ipv6)
                .octets(hasIpv4(type) ? ipv4.encode() : Octets.EMPTY)
                .toOctets();
    }

    static PdnType readType(OctetReader in) {
        return IeTypes.numbered(TYPES_FROM_1, (in.u8() & 0x07) - 1);
    }

    static int code(PdnType type) {
        return TYPES_FROM_1.indexOf(type) + 1;
    }

    private static boolean hasIpv4(PdnType type) {
        return type == PdnType.IPV4 || type == PdnType.IPV4V6;
    }

    private static int ipv6Length(PdnType type) {
        return type == PdnType.IPV6 || type == PdnType.IPV4V6 ? IPV6_LENGTH : 0;
    }
}
