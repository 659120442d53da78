package pecan.sim.steps;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.function.Supplier;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;

/** The network did not do what the scenario says. */
final class Mismatch extends Failure {
    private static final Duration BETWEEN_LOOKS = ofMillis(50);

    Mismatch(Object expected, Object happened) {
        super("the network did something else\n  expected: " + expected + "\n  happened: " + happened);
    }

    /** Makes a check again until it passes or the time is up. */
    static Step<String> retried(Stage stage, Duration within, Supplier<Step<String>> check) {
        return look(stage, stage.env().nanoTime() + within.toNanos(), check);
    }

    private static Step<String> look(Stage stage, long deadline, Supplier<Step<String>> check) {
        return Step.start(check)
                .recover(
                        Mismatch.class,
                        mismatch -> stage.env().nanoTime() - deadline > 0
                                ? Step.failed(mismatch)
                                : stage.env().pause(BETWEEN_LOOKS).then(() -> look(stage, deadline, check)));
    }
}
