package pecan.pgw;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.config.ApnConfig;
import pecan.runtime.gtp.Rejection;
import pecan.userplane.forwarding.Sgi;

/** An APN as this P-GW serves it, and its addresses: for each UE an IPv4 address, a /64, or both. */
final class PacketNetwork {
    /** Of a larger IPv6 pool, the rest serves only static prefixes. */
    private static final int MOST_DYNAMIC_BITS = 24;

    private final Apn apn;
    private final ApnConfig config;
    private final Ipv4Prefix pool;
    private final Ipv6Prefix pool6;
    private final Rotation addresses;
    private final Rotation prefixes;
    private final Set<IpPrefix> staticInUse = new HashSet<>();
    private int inUse;

    PacketNetwork(Apn apn, ApnConfig config) {
        this.apn = apn;
        this.config = config;
        pool = config.pool();
        pool6 = config.ipv6Pool();
        addresses = new Rotation((int) pool.size() - 1);
        addresses.reserve(0, 1);
        addresses.reserve(number(config.gatewayAddress()), 1);
        prefixes = new Rotation(1 << Math.min(MOST_DYNAMIC_BITS, Long.SIZE - pool6.length()));
        prefixes.reserve(0, 1);
        for (IpPrefix reserved : config.reserved()) {
            if (reserved instanceof Ipv4Prefix ipv4) {
                addresses.reserve(number(ipv4.network()), ipv4.size());
            } else if (pool6.overlaps((Ipv6Prefix) reserved)) {
                prefixes.reserve(number(reserved.network()), 1L << Math.clamp(Long.SIZE - reserved.length(), 0, 62));
            }
        }
    }

    Apn apn() {
        return apn;
    }

    ApnConfig config() {
        return config;
    }

    List<Sgi.Pool> pools() {
        Sgi.Pool ipv4 = new Sgi.Pool(pool, config.gatewayAddress());
        Sgi.Pool ipv6 = new Sgi.Pool(pool6, config.ipv6Gateway());
        return config.type().hasIpv6() ? List.of(ipv4, ipv6) : List.of(ipv4);
    }

    /** How many PDN connections have addresses. */
    int inUse() {
        return inUse;
    }

    /** Gives the static addresses that are asked for, and dynamic ones for the rest; or throws a {@link Rejection}. */
    UeAddress allocate(PdnType type, @Nullable UeAddress asked, RandomGenerator random) {
        Ipv4Address ipv4 = type.hasIpv4() ? ipv4(asked == null ? null : asked.ipv4()) : null;
        try {
            Ipv6Address ipv6 = type.hasIpv6() ? ipv6(asked == null ? null : asked.ipv6(), random) : null;
            inUse++;
            return new UeAddress(ipv4, ipv6);
        } catch (Rejection noPrefix) {
            free(ipv4);
            throw noPrefix;
        }
    }

    void release(UeAddress address) {
        inUse--;
        free(address.ipv4());
        free(address.ipv6());
    }

    private Ipv4Address ipv4(@Nullable Ipv4Address fixed) {
        if (fixed == null || fixed.equals(Ipv4Address.ANY)) {
            return pool.network().plus(addresses.next().orElseThrow(() -> empty(pool)));
        }
        claim(fixed, pool);
        return fixed;
    }

    /** The interface identifier is for the UE's link-local address, and must not be the router's. */
    private Ipv6Address ipv6(@Nullable Ipv6Address fixed, RandomGenerator random) {
        long interfaceId = random.nextLong(2, 1L << 56);
        if (fixed == null || fixed.high() == 0) {
            return new Ipv6Address(
                    pool6.network().high() + prefixes.next().orElseThrow(() -> empty(pool6)), interfaceId);
        }
        claim(fixed, pool6);
        return new Ipv6Address(fixed.high(), interfaceId);
    }

    private void claim(IpAddress fixed, IpPrefix from) {
        if (!config.isForUes(fixed)
                || staticInUse.contains(unit(fixed))
                || !rotation(fixed).take(number(fixed))) {
            throw new Rejection(
                    Cause.REQUEST_REJECTED,
                    "its static address " + fixed + " is in use or outside the pool " + from + "; list it under apns."
                            + apn + ".reserved");
        }
        staticInUse.add(unit(fixed));
    }

    private void free(@Nullable IpAddress address) {
        if (address != null) {
            staticInUse.remove(unit(address));
            rotation(address).release(number(address));
        }
    }

    private Rotation rotation(IpAddress address) {
        return address instanceof Ipv4Address ? addresses : prefixes;
    }

    private long number(IpAddress address) {
        return switch (address) {
            case Ipv4Address ipv4 ->
                Integer.toUnsignedLong(ipv4.bits())
                        - Integer.toUnsignedLong(pool.network().bits());
            case Ipv6Address ipv6 -> ipv6.high() - pool6.network().high();
        };
    }

    private static IpPrefix unit(IpAddress address) {
        return address instanceof Ipv6Address ipv6 ? ipv6.link() : address.alone();
    }

    private static Rejection empty(IpPrefix pool) {
        return new Rejection(
                Cause.ALL_DYNAMIC_ADDRESSES_ARE_OCCUPIED, "the pool " + pool + " is empty; configure a larger one");
    }
}
