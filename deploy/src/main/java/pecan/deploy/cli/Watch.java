package pecan.deploy.cli;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.StateFolder;
import pecan.deploy.core.Supervisor;
import pecan.deploy.log.LogFile;
import pecan.runtime.document.Durations;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;

/** Keeps a core running: starts each node again when it has ended, and says so on the terminal or in a log. */
final class Watch {
    private static final Duration BETWEEN_LOOKS = ofMillis(250);
    private static final Duration FIRST_WAIT = ofMillis(500);
    private static final Duration LONGEST_WAIT = ofSeconds(30);
    /** A node that has lasted this long starts again with the first wait. */
    private static final Duration STEADY = ofMinutes(1);

    /** A terminal that falls further behind misses lines, rather than hold the nodes up. */
    private static final int MOST_UNSHOWN = 4096;

    private final StateFolder state;
    private final Supervisor supervisor;
    private final Consumer<String> out;
    private final Runnable flush;
    private final BlockingQueue<String> unshown = new ArrayBlockingQueue<>(MOST_UNSHOWN);
    private final Map<String, Restart> restarts = new HashMap<>();

    /** A node's latest restart, which is still to come if it is pending. */
    private record Restart(Duration pause, long dueNanos, boolean pending) {}

    private Watch(StateFolder state, Supervisor supervisor, Consumer<String> out, Runnable flush) {
        this.state = state;
        this.supervisor = supervisor;
        this.out = out;
        this.flush = flush;
    }

    /** It also shows what the nodes log from now on. */
    static Watch onTerminal(StateFolder state, Supervisor supervisor, PrintWriter terminal) {
        Watch watch = new Watch(state, supervisor, terminal::println, terminal::flush);
        supervisor.onLine(watch.unshown::offer);
        return watch;
    }

    static Watch inBackground(StateFolder state, Supervisor supervisor) {
        LogFile log = new LogFile(state.log("supervisor"));
        return new Watch(state, supervisor, log::add, log::flush);
    }

    /** @param beforeStart is given each restarted node before that says anything */
    void untilExit(Consumer<String> beforeStart) {
        while (!Cleanup.isExiting()) {
            java.util.concurrent.locks.LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            List<String> lines = new ArrayList<>();
            unshown.drainTo(lines);
            lines.forEach(out);
            supervisor.processes().forEach((name, process) -> {
                if (!process.isAlive() && !Cleanup.isExiting()) {
                    revive(name, process, beforeStart);
                }
            });
            supervisor.flushLogs();
            flush.run();
        }
    }

    private void revive(String name, Process ended, Consumer<String> beforeStart) {
        long now = System.nanoTime();
        Restart last = restarts.get(name);
        if (last == null || !last.pending()) {
            Duration pause = last == null || now - last.dueNanos() > STEADY.toNanos()
                    ? FIRST_WAIT
                    : Collections.min(List.of(last.pause().multipliedBy(2), LONGEST_WAIT));
            restarts.put(name, new Restart(pause, now + pause.toNanos(), true));
            out.accept("epc: " + name + " has ended with status " + ended.exitValue() + ", and starts again in "
                    + Durations.format(pause) + "; its log will be " + state.log(name) + ".1");
        } else if (now - last.dueNanos() >= 0) {
            restarts.put(name, new Restart(last.pause(), now, false));

            try {
                supervisor.restart(name, () -> beforeStart.accept(name));
            } catch (Failure | UnavailableException e) {
                out.accept("epc: " + e.getMessage());
            }
        }
    }
}
