package pecan.runtime.config;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** One entry of {@code apns}. */
public record ApnConfig(
        @Doc("The IP versions on offer: ipv4, ipv6 or ipv4v6.") @Default("ipv4v6")
        PdnType type,

        @Doc("The IPv4 addresses that UEs get, from /8 to /30.") @Default("10.45.0.0/16")
        Ipv4Prefix pool,

        @Doc("The P-GW's own address in the pool. By default the first.") @Nullable
        Ipv4Address gateway,

        @Doc("The block from which each UE gets a /64, up to /62. The P-GW has ::1 of the first. By default a private"
                + " block that follows from the pool: fd70:6563:a2d::/48 from 10.45.0.0/16.")
        @Nullable
        Ipv6Prefix pool6,

        @Doc("Parts of either pool that are kept for subscribers with a static address.")
        List<IpPrefix> reserved,

        @Doc("The DNS servers that UEs are told, of either IP version.")
        @Default("8.8.8.8,8.8.4.4,2001:4860:4860::8888")
        List<IpAddress> dns,

        @Doc("The P-CSCFs that UEs are told, of either IP version. By default, the call server on its APN.")
        List<IpAddress> pcscf,

        @Doc("Passwords by user name. With any, a UE must give one by PAP or CHAP; with none, all are accepted.")
        Map<String, Password> users) {
    /** A unique local prefix, RFC 4193. */
    private static final long PRIVATE = 0xfd70_6563L << 32;

    private static final int MOST_SERVERS = 8;

    public ApnConfig {
        checkPool(pool);
        requireIp(type);
        if (gateway != null && !pool.contains(gateway)) {
            throw new IllegalArgumentException("the gateway " + gateway + " is outside the pool " + pool);
        }
        if (pool6 != null && (pool6.length() < 16 || pool6.length() > 62)) {
            throw new IllegalArgumentException("pool6 must be from /16 to /62, since each UE gets a /64");
        }
        if (dns.size() > MOST_SERVERS || pcscf.size() > MOST_SERVERS) {
            throw new IllegalArgumentException("dns and pcscf take up to " + MOST_SERVERS + " addresses each");
        }
    }

    public static void requireIp(PdnType type) {
        if (!type.hasIpv4() && !type.hasIpv6()) {
            throw new IllegalArgumentException("the type must be ipv4, ipv6 or ipv4v6");
        }
    }

    ApnConfig withPool(Ipv4Prefix other) {
        return new ApnConfig(type, other, null, null, reserved, dns, pcscf, users);
    }

    /** With this P-CSCF, unless it names its own. */
    public ApnConfig withPcscf(IpAddress server) {
        return pcscf.isEmpty()
                ? new ApnConfig(type, pool, gateway, pool6, reserved, dns, List.of(server), users)
                : this;
    }

    public Ipv4Address gatewayAddress() {
        return gateway != null ? gateway : pool.network().plus(1);
    }

    public Ipv6Prefix ipv6Pool() {
        return pool6 != null
                ? pool6
                : new Ipv6Prefix(
                        new Ipv6Address(
                                PRIVATE | Integer.toUnsignedLong(pool.network().bits()), 0),
                        Integer.SIZE + pool.length());
    }

    public Ipv6Address ipv6Gateway() {
        return new Ipv6Address(ipv6Pool().network().high(), 1);
    }

    /** The P-GW's address of the same IP version. */
    public IpAddress gatewayFor(IpAddress ue) {
        return ue instanceof Ipv4Address ? gatewayAddress() : ipv6Gateway();
    }

    public boolean contains(IpAddress address) {
        return pool.contains(address) || ipv6Pool().contains(address);
    }

    /** Whether a UE can have this address: one of a pool's, but not the gateway's, nor the first or last of IPv4. */
    public boolean isForUes(IpAddress address) {
        return contains(address)
                && switch (address) {
                    case Ipv4Address ipv4 ->
                        !ipv4.equals(pool.network())
                                && !ipv4.equals(pool.network().plus((int) pool.size() - 1))
                                && !ipv4.equals(gatewayAddress());
                    case Ipv6Address ipv6 -> ipv6.high() != ipv6Gateway().high();
                };
    }

    /** A pool of this one's that has addresses in common with one of the other's. */
    @Nullable
    IpPrefix overlapWith(ApnConfig other) {
        return pool.overlaps(other.pool) ? pool : ipv6Pool().overlaps(other.ipv6Pool()) ? ipv6Pool() : null;
    }

    static void checkPool(Ipv4Prefix pool) {
        if (pool.length() < 8 || pool.length() > 30) {
            throw new IllegalArgumentException("the pool " + pool + " must be from /8 to /30");
        }
    }
}
