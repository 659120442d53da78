package pecan.sim.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;

/** The processes of some of a core's nodes, and what they use. Each map is by node name. */
public record NodeProcesses(Map<String, Long> pids) {
    private static final String RESIDENT = "VmRSS:";

    public static Step<NodeProcesses> find(List<NodeConfig> nodes, Admin admin) {
        Map<String, Long> pids = new LinkedHashMap<>();
        return Step.inTurn(
                        nodes,
                        node -> admin.ask(node.name(), ProcessApi.HEALTH)
                                .thenDo(health -> pids.put(node.name(), health.pid())))
                .map(done -> new NodeProcesses(pids));
    }

    /** Of all threads, in user mode and in the kernel. Empty if a process has gone, or the system does not tell. */
    public Map<String, Duration> cpu() {
        return ofEach(
                pid -> ProcessHandle.of(pid).flatMap(process -> process.info().totalCpuDuration()));
    }

    /** What each has used since an earlier reading. */
    public Map<String, Duration> cpuSince(Map<String, Duration> earlier) {
        Map<String, Duration> used = new LinkedHashMap<>(cpu());
        used.keySet().retainAll(earlier.keySet());
        used.replaceAll((node, total) -> total.minus(requireNonNull(earlier.get(node))));
        return used;
    }

    /** Empty if a process has gone, or the system has no {@code /proc}. */
    public Map<String, Long> residentBytes() {
        return ofEach(NodeProcesses::residentBytes);
    }

    private <T> Map<String, T> ofEach(Function<Long, Optional<T>> reading) {
        Map<String, T> readings = new LinkedHashMap<>();
        pids.forEach((node, pid) -> reading.apply(pid).ifPresent(value -> readings.put(node, value)));
        return readings.size() == pids.size() ? readings : Map.of();
    }

    private static Optional<Long> residentBytes(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
                    .filter(line -> line.startsWith(RESIDENT))
                    .findFirst()
                    .map(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
