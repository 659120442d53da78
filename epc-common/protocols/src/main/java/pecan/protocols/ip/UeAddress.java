package pecan.protocols.ip;

import org.jspecify.annotations.Nullable;
import pecan.protocols.text.Literal;

/**
 * What a PDN connection has of each IP version, written 10.45.0.2, fd00:45:0:1::1 or both with a plus between. In a
 * request, an address of zeros asks for a dynamic one.
 *
 * @param ipv6 the UE's /64, and the interface identifier of its link-local address
 */
public record UeAddress(
        @Nullable Ipv4Address ipv4, @Nullable Ipv6Address ipv6) implements Literal {
    public UeAddress {
        if (ipv4 == null && ipv6 == null) {
            throw new IllegalArgumentException("expected an IPv4 or an IPv6 address");
        }
    }

    public static UeAddress of(Ipv4Address ipv4) {
        return new UeAddress(ipv4, null);
    }

    public static UeAddress parse(String text) {
        int plus = text.indexOf('+');
        if (plus >= 0) {
            return new UeAddress(
                    Ipv4Address.parse(text.substring(0, plus)), Ipv6Address.parse(text.substring(plus + 1)));
        }
        return text.contains(":") ? new UeAddress(null, Ipv6Address.parse(text)) : of(Ipv4Address.parse(text));
    }

    public PdnType type() {
        return ipv6 == null ? PdnType.IPV4 : ipv4 == null ? PdnType.IPV6 : PdnType.IPV4V6;
    }

    @Override
    public String toString() {
        return ipv6 == null ? String.valueOf(ipv4) : ipv4 == null ? ipv6.toString() : ipv4 + "+" + ipv6;
    }
}
