package pecan.protocols.ip;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.text.Literal;

/**
 * What a PDN connection has of each IP version, written 10.45.0.2, 2001:db8:0:1::/64 or both with a plus between. In a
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
        String last = text.substring(plus + 1);
        return last.contains(":")
                ? new UeAddress(
                        plus < 0 ? null : Ipv4Address.parse(text.substring(0, plus)),
                        Ipv6Address.parse(last.replaceFirst("/64$", "")))
                : of(Ipv4Address.parse(text));
    }

    public PdnType type() {
        return ipv6 == null ? PdnType.IPV4 : ipv4 == null ? PdnType.IPV6 : PdnType.IPV4V6;
    }

    /** Without the interface identifier, which says nothing of the addresses that the UE will use. */
    public UeAddress routed() {
        return ipv6 == null ? this : new UeAddress(ipv4, ipv6.link().network());
    }

    @Override
    public String toString() {
        return Stream.of(ipv4, ipv6 != null && ipv6.low() == 0 ? ipv6.link() : ipv6)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(joining("+"));
    }

    /** Its IPv4 address and its IPv6 prefix, by either of which it is looked up. */
    public Stream<IpAddress> keys() {
        return Stream.<IpAddress>of(ipv4, routed().ipv6()).filter(Objects::nonNull);
    }
}
