package pecan.protocols.ip;

import org.jspecify.annotations.Nullable;

/** The IP versions of a PDN connection. Each protocol has its own numbers for them. */
public enum PdnType {
    IPV4,
    IPV6,
    IPV4V6,
    NON_IP,
    ETHERNET;

    public boolean hasIpv4() {
        return this == IPV4 || this == IPV4V6;
    }

    public boolean hasIpv6() {
        return this == IPV6 || this == IPV4V6;
    }

    /** The IP versions that both have, or null if there is none. */
    public @Nullable PdnType within(PdnType allowed) {
        boolean ipv4 = hasIpv4() && allowed.hasIpv4();
        boolean ipv6 = hasIpv6() && allowed.hasIpv6();
        return ipv4 && ipv6 ? IPV4V6 : ipv4 ? IPV4 : ipv6 ? IPV6 : null;
    }
}
