package pecan.runtime.diameter;

import java.time.Duration;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** The Origin-State-Id that each Diameter peer last connected with, RFC 6733 §8.16. */
public final class PeerStates {
    private static final int MOST_KEPT = 10_000;
    private static final Duration MEMORY = Duration.ofDays(3650);

    private final Expiring<String, Integer> states;

    public PeerStates(Environment env) {
        states = new Expiring<>(env, MOST_KEPT);
    }

    /** Notes a peer's state, and says whether it had another before. */
    public boolean showsRestart(String host, int state) {
        Integer before = states.get(host);
        states.put(host, state, MEMORY);
        return before != null && before != state;
    }
}
