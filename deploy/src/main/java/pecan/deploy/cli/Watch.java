package pecan.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.StateFolder;
import pecan.deploy.core.Supervisor;
import pecan.runtime.document.Durations;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;

/** Keeps a core running: starts each node again when it has ended, and can show the nodes' logs as they grow. */
final class Watch {
    private static final Duration BETWEEN_LOOKS = ofMillis(250);
    private static final Duration FIRST_WAIT = ofMillis(500);
    private static final Duration LONGEST_WAIT = ofSeconds(30);
    /** A node that has lasted this long starts again with the first wait. */
    private static final Duration STEADY = ofMinutes(1);

    private static final int MOST_AT_ONCE = 1 << 16;

    private final StateFolder state;
    private final Supervisor supervisor;
    private final Consumer<String> beforeStart;
    private final PrintWriter out;
    private final boolean showLogs;
    private final Map<String, Long> shown = new HashMap<>();
    private final Map<String, Restart> restarts = new HashMap<>();

    /** A node's latest restart, which is still to come if it is pending. */
    private record Restart(Duration pause, long dueNanos, boolean pending) {}

    /** @param beforeStart is given each restarted node before that says anything */
    Watch(StateFolder state, Supervisor supervisor, Consumer<String> beforeStart, PrintWriter out, boolean showLogs) {
        this.state = state;
        this.supervisor = supervisor;
        this.beforeStart = beforeStart;
        this.out = out;
        this.showLogs = showLogs;
    }

    void untilExit() {
        while (!Cleanup.isExiting()) {
            java.util.concurrent.locks.LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            supervisor.processes().forEach((name, process) -> {
                if (showLogs) {
                    showLog(name);
                }
                if (!process.isAlive() && !Cleanup.isExiting()) {
                    revive(name, process);
                }
            });
        }
    }

    private void revive(String name, Process ended) {
        long now = System.nanoTime();
        Restart last = restarts.get(name);
        if (last == null || !last.pending()) {
            Duration pause = last == null || now - last.dueNanos() > STEADY.toNanos()
                    ? FIRST_WAIT
                    : Collections.min(List.of(last.pause().multipliedBy(2), LONGEST_WAIT));
            restarts.put(name, new Restart(pause, now + pause.toNanos(), true));
            out.println("epc: " + name + " has ended with status " + ended.exitValue() + ", and starts again in "
                    + Durations.format(pause) + "; its log will be " + state.log(name) + ".1");
        } else if (now - last.dueNanos() >= 0) {
            restarts.put(name, new Restart(last.pause(), now, false));
            shown.remove(name);
            try {
                supervisor.restart(name, () -> beforeStart.accept(name));
            } catch (Failure | UnavailableException e) {
                out.println("epc: " + e.getMessage());
            }
        }
    }

    private void showLog(String name) {
        try (RandomAccessFile log = new RandomAccessFile(state.log(name).toFile(), "r")) {
            log.seek(shown.getOrDefault(name, 0L));
            byte[] fresh = new byte[MOST_AT_ONCE];
            int end = log.read(fresh);
            while (end > 0 && fresh[end - 1] != '\n') {
                end--;
            }
            if (end > 0) {
                out.print(new String(fresh, 0, end, UTF_8));
                out.flush();
                shown.merge(name, (long) end, Long::sum);
            }
        } catch (IOException removed) {
            shown.remove(name);
        }
    }
}
