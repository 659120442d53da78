package pecan.runtime.diameter;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Transport;
import pecan.protocols.ip.Endpoint;

/**
 * A peer that a request can be sent to. At least one of its host and its endpoint is known.
 *
 * @param host its identity in lower case; null if that is whatever it says when it is reached
 * @param endpoint null if it must be the one to connect
 */
record Hop(@Nullable String host, @Nullable Endpoint endpoint, Transport transport) {

    @Override
    public String toString() {
        return host == null ? "the peer at " + endpoint : endpoint == null ? host : host + " at " + endpoint;
    }
}
