package pecan.runtime.gtp;

import java.time.Duration;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** The restart counters that GTP-C peers have shown, TS 23.007 §18. */
final class PeerRestarts {
    private static final int MOST_PEERS = 65_536;
    private static final Duration MEMORY = Duration.ofDays(3650);

    enum News {
        NONE,
        RESTARTED,
        /** A lower counter: a late message from an earlier run, or a peer that has lost count. An echo tells which. */
        DOUBTFUL
    }

    private final Expiring<Ipv4Address, Integer> counters;

    PeerRestarts(Environment env) {
        counters = new Expiring<>(env, MOST_PEERS);
    }

    boolean knows(Ipv4Address peer) {
        return counters.get(peer) != null;
    }

    /** @param fresh whether the message answers an echo that is awaited */
    News note(Ipv4Address peer, int counter, boolean fresh) {
        Integer known = counters.get(peer);
        if (known != null && known == counter) {
            return News.NONE;
        }
        if (known != null && !fresh && (byte) (counter - known) < 0) {
            return News.DOUBTFUL;
        }
        counters.put(peer, counter, MEMORY);
        return known == null ? News.NONE : News.RESTARTED;
    }
}
