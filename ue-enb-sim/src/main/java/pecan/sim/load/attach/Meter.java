package pecan.sim.load.attach;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.HdrHistogram.Histogram;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.sim.load.Latency;
import pecan.sim.load.NodeProcesses;
import pecan.sim.load.Pace;
import pecan.sim.load.Strain;
import pecan.sim.load.Testbed;
import pecan.sim.load.attach.AttachReport.Figures;
import pecan.sim.load.attach.AttachReport.Phase;
import pecan.sim.load.fleet.Procedure;
import pecan.sim.load.fleet.TurnedAway;

/** Measures one stretch of a test, from when it is made. It belongs to the generator's thread. */
final class Meter {
    private static final Duration TOLERATED_LAG = ofMillis(50);
    private static final int SIGNIFICANT_DIGITS = 3;

    /** Below one in so many, skipped procedures do not change the result. */
    private static final int TOLERATED_SKIPS = 100;

    private static final class Outcomes {
        final Histogram latencies = new Histogram(SIGNIFICANT_DIGITS);
        final Map<String, Long> failures = new TreeMap<>();
        long skipped;
        long shed;
    }

    private final Testbed bed;
    private final NodeProcesses nodes;
    private final Pace pace;
    private final Map<String, Duration> cpuBefore;
    private final Duration ownCpuBefore = ownCpu();
    private final long threadCpuBefore = Strain.threadCpuNanos();
    private final long began;
    private final Map<Procedure, Outcomes> outcomes = new EnumMap<>(Procedure.class);
    private final Histogram lags = new Histogram(SIGNIFICANT_DIGITS);
    private long completed;
    private long failed;
    private long skipped;
    private long completedAtLastNews;
    private long lastNews;
    private long shed;

    Meter(Testbed bed, NodeProcesses nodes, Pace pace) {
        this.bed = bed;
        began = bed.env().nanoTime();
        lastNews = began;
        this.nodes = nodes;
        this.pace = pace;
        cpuBefore = nodes.cpu();
    }

    void countStart(long lagNanos) {
        lags.recordValue(Math.max(0, lagNanos));
    }

    void countCompletion(Procedure procedure, long latencyNanos) {
        completed++;
        of(procedure).latencies.recordValue(Math.max(0, latencyNanos));
    }

    void countFailure(Procedure procedure, Failure failure) {
        if (failure instanceof TurnedAway) {
            shed++;
            of(procedure).shed++;
        } else {
            failed++;
            of(procedure).failures.merge(failure.reason(), 1L, Long::sum);
        }
    }

    boolean isClosedLoop() {
        return pace instanceof Pace.Window;
    }

    void countSkip(Procedure procedure) {
        skipped++;
        of(procedure).skipped++;
    }

    long completed() {
        return completed;
    }

    long ended() {
        return completed + failed + shed;
    }

    /** The rate since it was last asked, and the failures so far. */
    String news() {
        long now = bed.env().nanoTime();
        long rate = perSecond(completed - completedAtLastNews, now - lastNews);
        completedAtLastNews = completed;
        lastNews = now;
        return String.format(Locale.ROOT, "%,d a second", rate)
                + (shed == 0 ? "" : ", " + shed + " shed")
                + (failed == 0 ? "" : ", " + failed + " failed");
    }

    /** @param unsent what the timetable still held when the time was up */
    Phase read(long unsent) {
        long nanos = bed.env().nanoTime() - began;
        Strain strain = new Strain(
                bed.isLive() ? (double) (Strain.threadCpuNanos() - threadCpuBefore) / nanos : 0,
                Duration.ofNanos(lags.getValueAtPercentile(99)),
                unsent);
        Map<String, Figures> procedures = new LinkedHashMap<>();
        outcomes.forEach((procedure, own) -> procedures.put(Names.of(procedure), figures(own, nanos)));
        Map<String, Duration> cpu = nodes.cpuSince(cpuBefore);
        Map<String, Double> cpuSeconds = new LinkedHashMap<>();
        cpu.forEach((node, used) -> cpuSeconds.put(node, seconds(used)));
        long cpuNanos = cpu.values().stream().mapToLong(Duration::toNanos).sum();
        return new Phase(
                seconds(Duration.ofNanos(nanos)),
                pace instanceof Pace.Window(int width) ? width : null,
                completed,
                perSecond(completed, nanos),
                procedures,
                cpuSeconds,
                cpuNanos == 0 ? null : perSecond(completed, cpuNanos),
                nodes.residentBytes(),
                bed.isLive() ? seconds(ownCpu().minus(ownCpuBefore)) : 0,
                skipped * TOLERATED_SKIPS > ended()
                        ? String.format(
                                Locale.ROOT,
                                "%,d procedures found no UE in a fitting state; raise --ues, or weigh attach and detach alike",
                                skipped)
                        : strain.limit(TOLERATED_LAG));
    }

    private Outcomes of(Procedure procedure) {
        return outcomes.computeIfAbsent(procedure, _ -> new Outcomes());
    }

    private static Figures figures(Outcomes own, long nanos) {
        long completed = own.latencies.getTotalCount();
        long failed = own.failures.values().stream().mapToLong(Long::longValue).sum();
        return new Figures(
                completed + failed + own.skipped + own.shed,
                completed,
                failed,
                own.skipped,
                own.shed,
                own.failures,
                perSecond(completed, nanos),
                Latency.of(own.latencies));
    }

    private static long perSecond(long count, long nanos) {
        return Math.round(count * 1e9 / Math.max(1, nanos));
    }

    private static double seconds(Duration time) {
        return time.toMillis() / 1e3;
    }

    private static Duration ownCpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
