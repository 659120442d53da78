package pecan.runtime.diameter;

import java.time.Duration;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** The transport failure algorithm of RFC 3539 §3.4.1, for one open connection. */
final class Watchdog {
    private static final int ANSWERS_TO_REOPEN = 3;

    /** Only a connection that is OKAY is given requests. */
    enum State {
        OKAY,
        SUSPECT,
        REOPEN
    }

    private final Environment env;
    private final Duration interval;
    private final Connection connection;
    private State state = State.OKAY;
    private Timer timer = Timer.NONE;
    private long setNanos;
    private boolean pending;
    private int answers;

    Watchdog(Environment env, Duration interval, Connection connection) {
        this.env = env;
        this.interval = interval;
        this.connection = connection;
    }

    State state() {
        return state;
    }

    /** A connection that takes the place of a failed one must first answer three watchdogs, one after the other. */
    void start(boolean afterFailure) {
        set();
        if (afterFailure) {
            state = State.REOPEN;
            probe();
        }
    }

    void stop() {
        timer.cancel();
    }

    /** Any message shows that the peer is alive. */
    void heard() {
        if (state != State.REOPEN) {
            setNanos = env.nanoTime();
        }
        if (state == State.SUSPECT) {
            enter(State.OKAY);
        }
    }

    void answered() {
        pending = false;
        if (state == State.REOPEN && ++answers < ANSWERS_TO_REOPEN) {
            probe();
        } else if (state == State.REOPEN) {
            enter(State.OKAY);
        }
    }

    /** Asks now, out of turn, unless an answer is awaited already. */
    void probe() {
        if (!pending) {
            pending = true;
            connection.sendWatchdog();
        }
    }

    private void set() {
        setNanos = env.nanoTime();
        await(interval);
    }

    /** The jitter, two seconds in thirty, keeps peers from falling into step. */
    private void await(Duration time) {
        timer = env.schedule(time.plusNanos(env.random().nextLong(interval.toNanos() / 15 + 1)), this::expired);
    }

    private void expired() {
        Duration left = interval.minusNanos(env.nanoTime() - setNanos);
        if (left.isPositive()) {
            await(left);
        } else if (pending && state != State.OKAY) {
            connection.close("it answers no watchdog");
        } else {
            set();
            if (pending) {
                enter(State.SUSPECT);
            }
            probe();
        }
    }

    private void enter(State next) {
        state = next;
        connection.watchdogChanged(next);
    }
}
