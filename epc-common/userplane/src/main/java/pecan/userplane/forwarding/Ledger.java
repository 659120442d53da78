package pecan.userplane.forwarding;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import pecan.protocols.identity.Teid;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.Totals;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.port.Receipt;

/** The node's running {@link Totals}. They balance whenever the ports have been flushed. */
final class Ledger {
    private final Count received = new Count();
    private final Count forwarded = new Count();
    private final Count held = new Count();
    private final Map<DropReason, Count> drops = new EnumMap<>(DropReason.class);
    private final OwnTraffic own = new OwnTraffic();
    private long onlineBytes;
    private long collectedOnlineBytes;

    static class Count {
        private long packets;
        private long bytes;

        final void add(int length) {
            packets++;
            bytes += length;
        }

        final void subtract(int length) {
            packets--;
            bytes -= length;
        }

        final Volume volume() {
            return packets == 0 ? Volume.ZERO : new Volume(packets, bytes);
        }

        /** Gives the count, and starts again from nothing. */
        final Volume take() {
            Volume taken = volume();
            packets = 0;
            bytes = 0;
            return taken;
        }
    }

    private final class OwnTraffic extends Count implements Receipt {
        @Override
        public void sent(int length) {
            add(length);
            forward(length, false);
        }

        @Override
        public void refused(int length) {
            drop(DropReason.SEND_FAILED, length);
        }
    }

    /** For the gateway's own packets, which nobody pays for. */
    Receipt own() {
        return own;
    }

    void receive(int length) {
        received.add(length);
    }

    /** Another worker accounts for it. */
    void passOn(int length) {
        received.subtract(length);
    }

    void forward(int length, boolean chargedOnline) {
        forwarded.add(length);
        onlineBytes += chargedOnline ? length : 0;
    }

    /** The P-GW has been told of these. */
    void collect(long bytesChargedOnline) {
        collectedOnlineBytes += bytesChargedOnline;
    }

    void hold(int length) {
        held.add(length);
    }

    void release(int length) {
        held.subtract(length);
    }

    void drop(DropReason reason, int length) {
        drops.computeIfAbsent(reason, _ -> new Count()).add(length);
    }

    Totals totals() {
        Map<DropReason, Volume> dropped = new EnumMap<>(DropReason.class);
        drops.forEach((reason, count) -> dropped.put(reason, count.volume()));
        return new Totals(received.volume(), forwarded.volume(), held.volume(), Collections.unmodifiableMap(dropped));
    }

    Snapshot snapshot(Map<Teid, TunnelCounters> tunnels) {
        return new Snapshot(totals(), own.volume(), onlineBytes, onlineBytes - collectedOnlineBytes, tunnels);
    }
}
