package pecan.sim.load.attach;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.sim.load.Inspection;
import pecan.sim.load.Latency;

/**
 * What a signalling load test found. The components' names are those of its JSON, on which people's scripts rely.
 *
 * @param offeredPerSecond null in a closed loop
 * @param attach the first attach of each UE
 * @param tenths the same in ten parts, in the order in which they ended; null with a mix, or with few UEs
 * @param bytesPerUe how much the nodes' resident memory grew for each attached UE; null where the tenths are
 */
public record AttachReport(
        int ues,
        @Nullable Long offeredPerSecond,
        Phase attach,
        @Nullable Phase mix,
        @Nullable List<Phase> tenths,
        @Nullable Long bytesPerUe,
        Inspection.Depth audit,
        List<String> auditFindings) {

    /**
     * A stretch of the test.
     *
     * @param window the most procedures that were in flight at once; null in an open loop
     * @param cpuSeconds of each node's process, user and kernel; empty if the system does not tell
     * @param proceduresPerCpuSecond completed, for the time of all nodes together
     * @param residentBytes of each node's process at the end; empty if the system does not tell
     * @param generatorLimit why the generator rather than the core was the limit; null if it was not
     */
    public record Phase(
            double seconds,
            @Nullable Integer window,
            long completed,
            long perSecond,
            Map<String, Figures> procedures,
            Map<String, Double> cpuSeconds,
            @Nullable Long proceduresPerCpuSecond,
            Map<String, Long> residentBytes,
            double generatorCpuSeconds,
            @Nullable String generatorLimit) {}

    /**
     * One procedure's figures.
     *
     * @param offered the completed, the failed, the skipped and the shed together
     * @param skipped those that were due while no UE was in a fitting state
     * @param shed those that overload control turned away
     * @param latencyMicros until the network's accept; null if none was completed
     */
    public record Figures(
            long offered,
            long completed,
            long failed,
            long skipped,
            long shed,
            Map<String, Long> failedByCause,
            long perSecond,
            @Nullable Latency latencyMicros) {}

    /** Why the test has failed, as sentences; none if it has passed. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>();
        Stream.concat(Stream.of(attach), Stream.ofNullable(mix))
                .forEach(phase -> phase.procedures()
                        .forEach((name, figures) -> figures.failedByCause()
                                .forEach((cause, count) -> failures.add(
                                        name + " failed for " + count + (count == 1 ? " UE: " : " UEs: ") + cause))));
        auditFindings.forEach(finding -> failures.add("the audit found that " + finding));
        return failures;
    }
}
