package pecan.userplane.forwarding;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.userplane.counters.TunnelCounters;

/** A local TEID, and where the G-PDUs that leave on its behalf go. */
abstract sealed class Tunnel permits Relay, Anchor {
    final int teid;

    @Nullable
    TunnelEndpoint next;
    /** Of the outer header. */
    int dscp;
    /** Counts all that it forwards, once the gateway watches that. */
    @Nullable
    Budget volume;

    Tunnel(Teid local, @Nullable TunnelEndpoint next) {
        teid = local.value();
        this.next = next;
    }

    abstract TunnelCounters counters();

    /** Notes a forwarded packet. */
    void count(int length) {
        if (volume != null) {
            volume.count(length);
        }
    }

    /** For a {@link Lookahead} over G-PDUs. */
    long touch() {
        return touchExit();
    }

    final long touchExit() {
        return (next == null ? 0 : next.teid().value()) + (volume == null || volume.isSpent() ? 0L : 1L);
    }

    final long bytes() {
        return counters().forwarded().bytes();
    }
}
