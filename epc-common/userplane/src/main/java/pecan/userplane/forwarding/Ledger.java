package pecan.userplane.forwarding;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Totals;
import pecan.userplane.counters.Volume;
import pecan.userplane.port.Receipt;

/** The node's running {@link Totals}. They balance whenever the ports have been flushed. */
final class Ledger {
    private final Count received = new Count();
    private final Count forwarded = new Count();
    private final Count held = new Count();
    private final Map<DropReason, Count> drops = new EnumMap<>(DropReason.class);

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
    }

    /** Counts what one tunnel forwards one way. A packet counts only once the kernel has taken it. */
    final class Meter extends Count implements Receipt {
        @Nullable
        Alarm alarm;

        @Override
        public void sent(int length) {
            add(length);
            forwarded.add(length);
            if (alarm != null) {
                alarm.count(length);
            }
        }

        @Override
        public void refused(int length) {
            drop(DropReason.SEND_FAILED, length);
        }
    }

    Meter newMeter() {
        return new Meter();
    }

    void receive(int length) {
        received.add(length);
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
}
