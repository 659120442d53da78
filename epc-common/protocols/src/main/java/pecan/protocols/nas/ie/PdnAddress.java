package pecan.protocols.nas.ie;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * PDN address, TS 24.301 §9.9.4.9.
 *
 * @param interfaceId the low eight octets of the UE's IPv6 link-local address
 */
public record PdnAddress(
        PdnType type,
        @Nullable Octets interfaceId,
        @Nullable Ipv4Address ipv4) {
    public static final Coding<PdnAddress> CODING = new Coding<>(PdnAddress::read, PdnAddress::write);

    public PdnAddress {
        boolean fits = hasIpv6(type) ? interfaceId != null && interfaceId.length() == 8 : interfaceId == null;
        if (!fits || hasIpv4(type) != (ipv4 != null)) {
            throw new IllegalArgumentException("expected just the addresses that a PDN of type " + type + " has");
        }
    }

    /** The UE learns its IPv6 prefix later, from a Router Advertisement. */
    public static PdnAddress of(UeAddress address) {
        Ipv6Address ipv6 = address.ipv6();
        return new PdnAddress(
                address.type(), ipv6 == null ? null : ipv6.encode().slice(8, 16), address.ipv4());
    }

    private static PdnAddress read(OctetReader in) {
        PdnType type = Codings.PDN_TYPE.reader().apply(in);
        return new PdnAddress(type, hasIpv6(type) ? in.octets(8) : null, hasIpv4(type) ? Ipv4Address.read(in) : null);
    }

    private Octets write() {
        OctetWriter out = new OctetWriter().octets(Codings.PDN_TYPE.encode(type));
        if (interfaceId != null) {
            out.octets(interfaceId);
        }
        if (ipv4 != null) {
            out.octets(ipv4.encode());
        }
        // A PDN without addresses has four spare octets in their place.
        return (out.length() == 1 ? out.zeros(4) : out).toOctets();
    }

    private static boolean hasIpv4(PdnType type) {
        return type == PdnType.IPV4 || type == PdnType.IPV4V6;
    }

    private static boolean hasIpv6(PdnType type) {
        return type == PdnType.IPV6 || type == PdnType.IPV4V6;
    }
}
