package pecan.runtime.virtual;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.step.Step;
import pecan.runtime.world.Incarnation;
import pecan.runtime.world.Timer;

/** A queue of timed events that whole networks run in. Time moves only as events are taken from it. */
public final class VirtualWorld {
    /** When a virtual run begins, so that captures repeat exactly. */
    public static final Instant EPOCH = Instant.parse("2026-01-01T12:00:00Z");

    private static final Duration LONGEST_WAIT = Duration.ofDays(400);

    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final SplittableRandom random;
    private final Map<String, Incarnation> incarnations = new HashMap<>();
    private final Wires wires;
    private final Instant start;
    private long nanos;
    private long scheduled;
    private String actor = "epc";

    private static final class Event implements Comparable<Event>, Timer {
        final long due;
        final long order;

        @Nullable
        Runnable task;

        Event(long due, long order, Runnable task) {
            this.due = due;
            this.order = order;
            this.task = task;
        }

        @Override
        public int compareTo(Event other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
        }

        @Override
        public void cancel() {
            task = null;
        }
    }

    public VirtualWorld(long seed) {
        this(seed, EPOCH);
    }

    public VirtualWorld(long seed, Instant start) {
        this.start = start;
        random = new SplittableRandom(seed);
        wires = new Wires(this, random.split());
    }

    public VirtualEnvironment newEnvironment(String name) {
        Incarnation incarnation = requireNonNull(
                incarnations.compute(name, (_, last) -> last == null ? Incarnation.first(now()) : last.next(now())));
        return new VirtualEnvironment(name, this, wires, random.split(), incarnation);
    }

    /** The link that carries packets in this one direction. */
    public Link link(Ipv4Address from, Ipv4Address to) {
        return wires.link(from, to);
    }

    public Instant now() {
        return start.plusNanos(nanos);
    }

    public long nanoTime() {
        return nanos;
    }

    /** The name of the node whose code runs now, for its log lines. */
    public String actor() {
        return actor;
    }

    <T> T as(String node, Supplier<T> work) {
        String before = actor;
        actor = node;
        try {
            return work.get();
        } finally {
            actor = before;
        }
    }

    public Timer schedule(Duration delay, Runnable task) {
        Event event = new Event(nanos + Math.max(0, delay.toNanos()), scheduled++, task);
        events.add(event);
        return event;
    }

    public void runFor(Duration time) {
        runUntil(() -> false, time);
    }

    /** Runs events until the condition holds or the time has passed, and says whether it holds. */
    public boolean runUntil(BooleanSupplier condition, Duration limit) {
        long end = nanos + limit.toNanos();
        while (!condition.getAsBoolean()) {
            Event next = events.peek();
            if (next == null || next.due > end) {
                nanos = end;
                return false;
            }
            events.remove();
            nanos = next.due;
            if (next.task != null) {
                next.task.run();
            }
        }
        return true;
    }

    /** Runs events until the step ends, and returns its value or throws its failure. */
    public <T> T await(Step<T> step) {
        runUntil(step::hasEnded, LONGEST_WAIT);
        return step.result();
    }
}
