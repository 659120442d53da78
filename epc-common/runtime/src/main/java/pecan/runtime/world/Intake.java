package pecan.runtime.world;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;

/** The queue in front of a node's thread, in either world. That thread owns it. */
public final class Intake {
    private static final long MOST_OCTETS = 16 << 20;

    /** @param messages how many it counts for */
    public record Arrival(int messages, int octets, long nanos, Runnable handling) {}

    private final LongSupplier clock;
    private final int capacity;
    private final Deque<Arrival> waiting = new ArrayDeque<>();
    private int messages;
    private long octets;
    private long dropped;

    public Intake(LongSupplier clock, int capacity) {
        this.clock = clock;
        this.capacity = capacity;
    }

    /** Takes a datagram, or drops it if the queue is full. */
    public void offer(int count, int length, Runnable handling) {
        if (Math.max(messages, waiting.size()) >= capacity || octets + length > MOST_OCTETS) {
            dropped++;
        } else {
            add(count, length, handling);
        }
    }

    /** Takes what cannot be dropped, and has a bound of its own. */
    public void add(int count, int length, Runnable handling) {
        waiting.add(new Arrival(count, length, clock.getAsLong(), handling));
        messages += count;
        octets += length;
    }

    public boolean isEmpty() {
        return waiting.isEmpty();
    }

    public Arrival oldest() {
        return waiting.getFirst();
    }

    public void handleOldest() {
        Arrival arrival = waiting.remove();
        messages -= arrival.messages();
        octets -= arrival.octets();
        arrival.handling().run();
    }

    public Backlog backlog() {
        return new Backlog(messages, Duration.ofNanos(isEmpty() ? 0 : clock.getAsLong() - oldest().nanos()), dropped);
    }
}
