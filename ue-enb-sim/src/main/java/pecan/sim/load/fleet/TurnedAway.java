package pecan.sim.load.fleet;

import java.time.Duration;
import pecan.runtime.step.Failure;

/** Overload control has refused a procedure, at the eNB or at the MME. The UE is as it was, and may try again. */
public final class TurnedAway extends Failure {
    private final Duration backOff;

    TurnedAway(String reason, Duration backOff) {
        super(reason);
        this.backOff = backOff;
    }

    Duration backOff() {
        return backOff;
    }
}
