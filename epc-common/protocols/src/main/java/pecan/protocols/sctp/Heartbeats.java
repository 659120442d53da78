package pecan.protocols.sctp;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.Chunk.Heartbeat;
import pecan.protocols.sctp.Chunk.HeartbeatAck;

/** Asks whether the peer is alive while no DATA does (§8.3). */
final class Heartbeats {
    private final SctpHost host;
    private final Route route;
    private final Duration interval;
    private final BooleanSupplier idle;
    private final Alarm next;
    private @Nullable Octets unanswered;
    private long sentNanos;

    Heartbeats(SctpHost host, Route route, Duration interval, BooleanSupplier idle) {
        this.host = host;
        this.route = route;
        this.interval = interval;
        this.idle = idle;
        this.next = new Alarm(host, this::beat);
    }

    /** The wait is the interval and one RTO, give or take half an RTO so that associations fall out of step. */
    void start() {
        long rto = route.rto().toNanos();
        next.restart(interval.plusNanos(rto / 2 + host.random().nextLong(rto)));
    }

    void stop() {
        next.stop();
    }

    void receive(HeartbeatAck ack) {
        if (ack.info().equals(unanswered)) {
            unanswered = null;
            route.answered();
            route.measured(host.nanoTime() - sentNanos);
        }
    }

    private void beat() {
        if (unanswered != null && !route.survivesTimeout()) {
            return;
        }
        unanswered = null;
        if (idle.getAsBoolean()) {
            unanswered = new Tlv(Tlv.HEARTBEAT_INFO, Octets.random(host.random(), 8)).encode();
            sentNanos = host.nanoTime();
            route.sendAlone(new Heartbeat(unanswered));
        }
        start();
    }
}
