package pecan.sim.load.data;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.runtime.config.PgwConfig;
import pecan.sim.load.Inspection;
import pecan.sim.load.Latency;
import pecan.sim.load.Pace;

/**
 * What a data load test found. The components' names are those of its JSON, on which people's scripts rely.
 *
 * @param packetBytes the mean, for a mix of sizes
 * @param sizeMix {@code imix}, or null for one size
 * @param offeredPacketsPerSecond null in a closed loop, and in a search
 * @param generatorIo the generator's kind of port, for people
 * @param uplink null if it was not measured, and so for the downlink
 */
public record DataReport(
        int ues,
        int packetBytes,
        @Nullable String sizeMix,
        double durationSeconds,
        @Nullable Long offeredPacketsPerSecond,
        PgwConfig.SgiKind sgi,
        String generatorIo,
        @Nullable Figures uplink,
        @Nullable Figures downlink,
        Inspection.Depth audit,
        List<String> auditFindings) {

    /**
     * One direction's figures. Rates count the packets received, and their IP bytes.
     *
     * @param misdelivered those of the lost that came in another UE's tunnel, or with another's address
     * @param windowPackets the most that were in flight at once; null in an open loop
     * @param latencyMicros null if nothing arrived
     * @param gatewayCpuSeconds of the S-GW and P-GW processes, user and kernel; null if the system does not tell
     * @param packetsPerCpuSecond null also if that time was too short to be counted
     * @param losslessPacketsPerSecond what a search found, or 0 if every trial lost packets; null without a search
     * @param generatorLimit why the generator rather than the core was the limit; null if it was not
     */
    public record Figures(
            long packetsPerSecond,
            double gigabitsPerSecond,
            long sent,
            long received,
            long lost,
            long misdelivered,
            @Nullable Integer windowPackets,
            @Nullable Latency latencyMicros,
            @Nullable Double gatewayCpuSeconds,
            @Nullable Long packetsPerCpuSecond,
            @Nullable Long losslessPacketsPerSecond,
            @Nullable String generatorLimit) {
        private static final Duration TOLERATED_LAG = ofMillis(5);

        static Figures of(Trial trial, @Nullable Duration cpu) {
            Tally tally = trial.tally();
            long received = tally.received();
            double nanos = Math.max(trial.lengthNanos(), tally.lastArrival());
            return new Figures(
                    Math.round(received * 1e9 / nanos),
                    Math.round(1e6 * tally.receivedBytes() * Byte.SIZE / nanos) / 1e6,
                    tally.sent(),
                    received,
                    tally.sent() - received,
                    tally.misdelivered(),
                    trial.pace() instanceof Pace.Window(int packets) ? packets : null,
                    Latency.of(tally.latencies()),
                    cpu == null ? null : cpu.toMillis() / 1e3,
                    cpu == null || cpu.isZero() ? null : Math.round(received * 1e9 / cpu.toNanos()),
                    null,
                    trial.strain().limit(TOLERATED_LAG));
        }

        Figures asResultOfSearch(long rate, @Nullable String limit) {
            return new Figures(
                    packetsPerSecond,
                    gigabitsPerSecond,
                    sent,
                    received,
                    lost,
                    misdelivered,
                    windowPackets,
                    latencyMicros,
                    gatewayCpuSeconds,
                    packetsPerCpuSecond,
                    rate,
                    limit);
        }
    }

    /** The directions that were measured, by name. */
    public Map<String, Figures> directions() {
        Map<String, Figures> measured = new LinkedHashMap<>();
        if (uplink != null) {
            measured.put("uplink", uplink);
        }
        if (downlink != null) {
            measured.put("downlink", downlink);
        }
        return measured;
    }

    /** Why the test has failed, as sentences; none if it has passed. Loss is a result, and no failure. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>();
        directions().forEach((name, figures) -> {
            if (figures.misdelivered() > 0) {
                failures.add(figures.misdelivered() + " " + name + " packets came with another UE's tunnel or address");
            } else if (figures.received() == 0) {
                failures.add("no " + name + " packet got through");
            }
        });
        auditFindings.forEach(finding -> failures.add("the audit found that " + finding));
        return failures;
    }
}
