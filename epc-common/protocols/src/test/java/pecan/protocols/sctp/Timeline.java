package pecan.protocols.sctp;

import java.time.Duration;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;

/** A clock that moves only when told to, with its timers. */
final class Timeline {
    private record Moment(long nanos, long order) {}

    private final NavigableMap<Moment, Runnable> tasks =
            new TreeMap<>(Comparator.comparingLong(Moment::nanos).thenComparingLong(Moment::order));
    private long now;
    private long scheduled;

    SctpHost.Timer schedule(Duration delay, Runnable task) {
        Moment moment = new Moment(now + delay.toNanos(), scheduled++);
        tasks.put(moment, task);
        return () -> tasks.remove(moment);
    }

    void run(Duration time) {
        long end = now + time.toNanos();
        while (!tasks.isEmpty() && tasks.firstKey().nanos() <= end) {
            now = tasks.firstKey().nanos();
            tasks.pollFirstEntry().getValue().run();
        }
        now = end;
    }

    boolean isEmpty() {
        return tasks.isEmpty();
    }

    SctpHost host(RandomGenerator random, BiConsumer<Endpoint, Octets> wire) {
        return new SctpHost() {
            @Override
            public long nanoTime() {
                return now;
            }

            @Override
            public Timer schedule(Duration delay, Runnable task) {
                return Timeline.this.schedule(delay, task);
            }

            @Override
            public RandomGenerator random() {
                return random;
            }

            @Override
            public void transmit(Endpoint carrier, Octets packet) {
                wire.accept(carrier, packet);
            }
        };
    }
}
