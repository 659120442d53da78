package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** The timers after which an eNB asks for a UE's release: for inactivity, and for a radio link that stays failed. */
final class Supervision {
    /** How long a UE whose radio link has failed has to come back. */
    private static final Duration REESTABLISHMENT_PATIENCE = ofSeconds(2);

    private final UeConnection ue;
    private final Environment env;
    private Timer timer = Timer.NONE;
    private long activeNanos;

    Supervision(UeConnection ue, Environment env) {
        this.ue = ue;
        this.env = env;
    }

    void noteActivity() {
        activeNanos = env.nanoTime();
    }

    void watchInactivity() {
        stop();
        noteActivity();
        ue.enb().policy().inactivity().ifPresent(this::look);
    }

    void awaitReestablishment() {
        stop();
        timer = env.schedule(REESTABLISHMENT_PATIENCE, () -> ue.askForRelease(Cause.RADIO_CONNECTION_WITH_UE_LOST));
    }

    void stop() {
        timer.cancel();
    }

    private void look(Duration limit) {
        Duration left = limit.minusNanos(env.nanoTime() - activeNanos);
        if (left.isPositive() || ue.isHandingOver()) {
            timer = env.schedule(left.isPositive() ? left : limit, () -> look(limit));
        } else {
            ue.askForRelease(Cause.USER_INACTIVITY);
        }
    }
}
