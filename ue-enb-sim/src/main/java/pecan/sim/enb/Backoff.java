package pecan.sim.enb;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import pecan.runtime.step.Step;

/** The waits between an eNB's attempts to bring an association back: half a second, doubling up to eight. */
final class Backoff {
    private static final Duration FIRST = ofMillis(500);
    private static final Duration LONGEST = ofSeconds(8);

    private Backoff() {}

    /** Tries until an attempt succeeds, or the eNB has stopped. */
    static void retry(Enb enb, Supplier<Step<Void>> attempt) {
        retry(enb, attempt, FIRST);
    }

    private static void retry(Enb enb, Supplier<Step<Void>> attempt, Duration wait) {
        enb.env().schedule(wait, () -> {
            if (enb.isRunning()) {
                Step.start(attempt)
                        .whenEnded(
                                done -> {},
                                failure ->
                                        retry(enb, attempt, Collections.min(List.of(wait.multipliedBy(2), LONGEST))));
            }
        });
    }
}
