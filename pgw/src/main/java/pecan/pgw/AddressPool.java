package pecan.pgw;

import java.util.BitSet;
import java.util.Optional;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.config.ApnConfig;

/** One APN's IPv4 addresses. They are given out in rotation, so that a freed one rests before another UE gets it. */
final class AddressPool {
    private final ApnConfig config;
    private final int size;
    private final BitSet taken = new BitSet();
    /** Taken, or never to be given out dynamically. */
    private final BitSet unavailable = new BitSet();

    private int cursor;

    AddressPool(ApnConfig config) {
        this.config = config;
        size = (int) config.pool().size();
        unavailable.set(0);
        unavailable.set(size - 1);
        unavailable.set(offset(config.gatewayAddress()));
        for (Ipv4Prefix reserved : config.reserved()) {
            if (config.pool().overlaps(reserved)) {
                int first = config.pool().contains(reserved.network()) ? offset(reserved.network()) : 0;
                unavailable.set(first, (int) Math.min(size, first + reserved.size()));
            }
        }
    }

    Optional<Ipv4Address> allocate() {
        int free = unavailable.nextClearBit(cursor);
        if (free >= size) {
            free = unavailable.nextClearBit(0);
        }
        if (free >= size) {
            return Optional.empty();
        }
        cursor = free + 1;
        return Optional.of(take(free));
    }

    /** Takes a static address, unless it is outside the pool, not a host's, or in use. */
    Optional<Ipv4Address> claim(Ipv4Address address) {
        return config.isForUes(address) && !taken.get(offset(address))
                ? Optional.of(take(offset(address)))
                : Optional.empty();
    }

    void release(Ipv4Address address) {
        taken.clear(offset(address));
        if (config.reserved().stream().noneMatch(reserved -> reserved.contains(address))) {
            unavailable.clear(offset(address));
        }
    }

    int inUse() {
        return taken.cardinality();
    }

    private Ipv4Address take(int offset) {
        taken.set(offset);
        unavailable.set(offset);
        return config.pool().network().plus(offset);
    }

    private int offset(Ipv4Address address) {
        return address.bits() - config.pool().network().bits();
    }
}
