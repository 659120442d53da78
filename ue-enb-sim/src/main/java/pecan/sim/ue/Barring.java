package pecan.sim.ue;

import java.time.Duration;
import pecan.runtime.step.Failure;
import pecan.runtime.world.Environment;

/** The time for which the network has told a UE to stay away: T302 of RRC (TS 36.331 §5.3.3.8), or T3346 of NAS. */
final class Barring {
    private final Environment env;
    private long untilNanos;

    Barring(Environment env) {
        this.env = env;
        untilNanos = env.nanoTime();
    }

    void start(Duration time) {
        untilNanos = env.nanoTime() + time.toNanos();
    }

    /** The UE has been paged. */
    void end() {
        untilNanos = env.nanoTime();
    }

    /** This wait, or what is left of the barring if that is longer. */
    Duration atLeast(Duration wait) {
        return Duration.ofNanos(Math.max(wait.toNanos(), untilNanos - env.nanoTime()));
    }

    boolean isOn() {
        return untilNanos - env.nanoTime() > 0;
    }

    /** Fails the step that would ask for a connection. */
    void requireOver() {
        if (isOn()) {
            throw new Failure("the network has told the UE to wait");
        }
    }
}
