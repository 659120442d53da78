package pecan.sim.load;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Starts procedures as a {@link Pace} has them due, on the environment's thread. */
public final class Arrivals {
    /** Enough to keep every node busy, and too few for any to wait until a timer runs out. */
    public static final Pace.Window WINDOW = new Pace.Window(256);

    public static final Duration NO_DEADLINE = Duration.ofDays(365);

    /** The most that are started before the thread looks for answers. */
    private static final int BURST = 32;

    /** How long after its end a timetable may still be caught up with. */
    private static final long GRACE = ofSeconds(1).toNanos();

    /** So that a closed loop does not spin while there is nothing that it can start. */
    private static final Duration STARVED_PAUSE = ofMillis(10);

    private final Environment env;
    private final Pace pace;
    private final long count;
    private final long length;
    private final LongFunction<Step<Void>> start;
    private final Step<Void> ended = new Step<>();
    private long began;
    private long started;
    private long inFlight;
    private boolean closed;
    private @Nullable Timer wake;

    /**
     * Until the count or the length is reached, whichever comes first.
     *
     * @param start is given the time at which a procedure was due, by the environment's clock
     */
    public Arrivals(Environment env, Pace pace, long count, Duration length, LongFunction<Step<Void>> start) {
        this.env = env;
        this.pace = pace;
        this.count = count;
        this.length = length.toNanos();
        this.start = start;
    }

    /** Ends once all that it has started have ended, however they did. */
    public Step<Void> run() {
        began = env.nanoTime();
        advance();
        return ended.shielded();
    }

    /** Starts no more, and ends as {@link #run} does. */
    public Step<Void> close() {
        closed = true;
        advance();
        return ended.shielded();
    }

    /** How many of a fixed rate's arrivals were never started. */
    public long unsent() {
        return pace instanceof Pace.FixedRate rate ? Math.min(count, rate.dueWithin(length)) - started : 0;
    }

    private void advance() {
        long before = inFlight;
        for (int burst = 0; !closed && wake == null; burst++) {
            long now = env.nanoTime() - began;
            long due = pace.due(started, inFlight, now);
            if (due == Pace.NOT_YET) {
                break;
            } else if (started == count || due >= length || now >= length + GRACE) {
                closed = true;
            } else if (due > now) {
                sleep(Duration.ofNanos(due - now));
            } else if (burst == BURST) {
                sleep(inFlight == before && pace instanceof Pace.Window ? STARVED_PAUSE : Duration.ZERO);
            } else {
                launch(due);
            }
        }
        if (closed && inFlight == 0) {
            ended.succeed(null);
        }
    }

    private void launch(long due) {
        started++;
        Step<Void> procedure = start.apply(began + due);
        if (!procedure.hasEnded()) {
            inFlight++;
            procedure.always(() -> {
                inFlight--;
                advance();
            });
        }
    }

    private void sleep(Duration time) {
        wake = env.schedule(time, () -> {
            wake = null;
            advance();
        });
    }
}
