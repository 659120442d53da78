package pecan.runtime.config;

import java.time.Duration;

/** A timer of no length would spin. */
final class Positive {
    private Positive() {}

    static void require(Duration... timers) {
        for (Duration timer : timers) {
            if (!timer.isPositive()) {
                throw new IllegalArgumentException("a timer must be longer than 0s");
            }
        }
    }
}
