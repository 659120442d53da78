package pecan.runtime.gtp;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.world.Environment;

/** Recognises retransmitted requests for as long as a peer may send them. */
final class RecentRequests {
    private static final int MOST = 200_000;

    private record Id(Endpoint peer, int type, int sequence) {}

    private record Entry(Exchange exchange, long expires) {}

    private final Environment env;
    private final Duration lifetime;
    private final SequencedMap<Id, Entry> entries = new LinkedHashMap<>();
    private boolean sweepIsDue;

    RecentRequests(Environment env, Duration lifetime) {
        this.env = env;
        this.lifetime = lifetime;
    }

    /** Returns the original of a retransmission, and null for a new request. */
    @Nullable
    Exchange remember(Exchange exchange) {
        Id id = new Id(exchange.peer(), exchange.pdu().type(), exchange.pdu().sequence());
        Entry earlier = entries.get(id);
        // A restarted peer may reuse a sequence number at once, so the content counts too.
        if (earlier != null && earlier.exchange().pdu().equals(exchange.pdu())) {
            return earlier.exchange();
        }
        entries.putLast(id, new Entry(exchange, env.nanoTime() + lifetime.toNanos()));
        if (entries.size() > MOST) {
            entries.pollFirstEntry();
        }
        sweepLater();
        return null;
    }

    private void sweepLater() {
        if (sweepIsDue || entries.isEmpty()) {
            return;
        }
        sweepIsDue = true;
        env.schedule(lifetime.dividedBy(4), () -> {
            sweepIsDue = false;
            while (!entries.isEmpty() && entries.firstEntry().getValue().expires() - env.nanoTime() <= 0) {
                entries.pollFirstEntry();
            }
            sweepLater();
        });
    }
}
