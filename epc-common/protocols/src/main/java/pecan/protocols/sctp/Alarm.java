package pecan.protocols.sctp;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A timer that can be started again and again, for one task. */
final class Alarm {
    private final SctpHost host;
    private final Runnable task;
    private SctpHost.@Nullable Timer pending;

    Alarm(SctpHost host, Runnable task) {
        this.host = host;
        this.task = task;
    }

    void restart(Duration delay) {
        stop();
        pending = host.schedule(delay, () -> {
            pending = null;
            task.run();
        });
    }

    void stop() {
        if (pending != null) {
            pending.cancel();
            pending = null;
        }
    }

    boolean isRunning() {
        return pending != null;
    }
}
