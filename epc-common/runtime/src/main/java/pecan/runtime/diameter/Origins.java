package pecan.runtime.diameter;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterPdu;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** What their messages have shown of the nodes that are not neighbours, so that requests can go back to them. */
final class Origins {
    private static final int MOST_KEPT = 10_000;
    private static final Duration MEMORY = Duration.ofDays(30);

    /** @param lastHop the peer that its latest request came from, if it has sent one */
    record Origin(
            String realm,
            @Nullable String lastHop,
            @Nullable Integer stateId) {}

    private final Expiring<String, Origin> byHost;

    Origins(Environment env) {
        byHost = new Expiring<>(env, MOST_KEPT);
    }

    /**
     * Gives the message's Origin-State-Id if that is news.
     *
     * @param from null for an answer
     */
    OptionalInt note(DiameterPdu message, String host, @Nullable Connection from) {
        Origin before = byHost.get(host);
        Integer known = before == null ? null : before.stateId();
        // A message from before a restart may come late.
        Optional<Integer> later =
                message.originStateId().filter(id -> known == null || Integer.compareUnsigned(id, known) > 0);
        byHost.put(
                host,
                new Origin(
                        message.originRealm().orElse(""),
                        from != null ? from.peerHost() : before == null ? null : before.lastHop(),
                        later.orElse(known)),
                MEMORY);
        return later.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    @Nullable
    Origin of(String host) {
        return byHost.get(host);
    }
}
