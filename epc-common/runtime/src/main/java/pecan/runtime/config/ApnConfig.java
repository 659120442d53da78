package pecan.runtime.config;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** One entry of {@code apns}. */
public record ApnConfig(
        @Doc("The addresses that UEs get, from /8 to /30.") @Default("10.45.0.0/16")
        Ipv4Prefix pool,

        @Doc("The P-GW's own address in the pool. By default the first.") @Nullable
        Ipv4Address gateway,

        @Doc("Parts of the pool that are kept for subscribers with a static address.")
        List<Ipv4Prefix> reserved,

        @Doc("The DNS servers that UEs are told.") @Default("8.8.8.8,8.8.4.4")
        List<Ipv4Address> dns,

        @Doc("Passwords by user name. With any, a UE must give one by PAP or CHAP; with none, all are accepted.")
        Map<String, Password> users) {

    public ApnConfig {
        checkPool(pool);
        if (gateway != null && !pool.contains(gateway)) {
            throw new IllegalArgumentException("the gateway " + gateway + " is outside the pool " + pool);
        }
    }

    ApnConfig withPool(Ipv4Prefix other) {
        return new ApnConfig(other, null, reserved, dns, users);
    }

    public Ipv4Address gatewayAddress() {
        return gateway != null ? gateway : pool.network().plus(1);
    }

    /** Whether a UE can have this address: one of the pool's, but not its first, its last or the gateway's. */
    public boolean isForUes(Ipv4Address address) {
        long offset = Integer.toUnsignedLong(address.bits() - pool.network().bits());
        return offset > 0 && offset < pool.size() - 1 && !address.equals(gatewayAddress());
    }

    static void checkPool(Ipv4Prefix pool) {
        if (pool.length() < 8 || pool.length() > 30) {
            throw new IllegalArgumentException("the pool " + pool + " must be from /8 to /30");
        }
    }
}
