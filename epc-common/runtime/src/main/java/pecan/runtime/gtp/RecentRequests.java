package pecan.runtime.gtp;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Shared;
import pecan.runtime.world.Environment;

/** Recognises retransmitted requests for as long as a peer may send them. */
final class RecentRequests {
    private static final int MOST = 200_000;

    private record Id(Endpoint peer, int type, int sequence) {}

    /** All that is kept of an exchange. */
    static final class Entry {
        private final int digest;
        private final long expires;
        private @Nullable Runnable reply;

        private Entry(int digest, long expires) {
            this.digest = digest;
            this.expires = expires;
        }

        void replied(Runnable again) {
            reply = again;
        }
    }

    private final Environment env;
    private final Duration lifetime;
    private final SequencedMap<Id, Entry> entries = new LinkedHashMap<>();
    private boolean sweepIsDue;

    RecentRequests(Environment env, Duration lifetime) {
        this.env = env;
        this.lifetime = lifetime;
    }

    /** Says whether a request is new. Otherwise its reply is repeated, unless it is still being handled. */
    boolean admit(Exchange exchange, Octets encoded) {
        Id id = new Id(
                Shared.of(exchange.peer()),
                exchange.pdu().type(),
                exchange.pdu().sequence());
        Entry earlier = entries.get(id);
        // A restarted peer may reuse a sequence number at once, so the content counts too.
        if (earlier != null && earlier.digest == encoded.hashCode()) {
            if (earlier.reply != null) {
                earlier.reply.run();
            }
            return false;
        }
        Entry entry = new Entry(encoded.hashCode(), env.nanoTime() + lifetime.toNanos());
        exchange.rememberIn(entry);
        entries.putLast(id, entry);
        if (entries.size() > MOST) {
            entries.pollFirstEntry();
        }
        sweepLater();
        return true;
    }

    private void sweepLater() {
        if (sweepIsDue || entries.isEmpty()) {
            return;
        }
        sweepIsDue = true;
        env.schedule(lifetime.dividedBy(4), () -> {
            sweepIsDue = false;
            while (!entries.isEmpty() && entries.firstEntry().getValue().expires - env.nanoTime() <= 0) {
                entries.pollFirstEntry();
            }
            sweepLater();
        });
    }
}
