package pecan.runtime.config;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;

/** The keys with which a section protects an HTTP port. */
public interface Guarded {
    @Nullable
    String tokenFile();

    @Nullable
    String certificate();

    @Nullable
    String key();

    /** @param key the one that gives the address, such as {@code console.address} */
    static void requireToken(String key, Ipv4Address address, @Nullable String tokenFile) {
        if (!address.isLoopback() && tokenFile == null) {
            throw new IllegalArgumentException(key + " " + address + " is not on loopback, so it needs "
                    + key.substring(0, key.indexOf('.')) + ".token-file");
        }
    }
}
