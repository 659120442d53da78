package pecan.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.StateFolder;

/** Keeps a supervisor company: says when a node has ended, and can show the nodes' logs as they grow. */
final class Watch {
    private static final Duration BETWEEN_LOOKS = ofMillis(250);
    private static final int MOST_AT_ONCE = 1 << 16;

    private final StateFolder state;
    private final Map<String, Process> alive;
    private final PrintWriter out;
    private final boolean showLogs;
    private final Map<String, Long> shown = new HashMap<>();

    Watch(StateFolder state, Map<String, Process> processes, PrintWriter out, boolean showLogs) {
        this.state = state;
        alive = new LinkedHashMap<>(processes);
        this.out = out;
        this.showLogs = showLogs;
    }

    void untilAllHaveEnded() {
        while (!alive.isEmpty()) {
            java.util.concurrent.locks.LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            if (showLogs) {
                alive.keySet().forEach(this::showLog);
            }
            alive.entrySet().removeIf(node -> hasEnded(node.getKey(), node.getValue()));
        }
    }

    private boolean hasEnded(String name, Process process) {
        boolean ended = !process.isAlive();
        if (ended && !Cleanup.isExiting()) {
            out.println("epc: " + name + " has ended with status " + process.exitValue() + "; see " + state.log(name));
        }
        return ended;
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
