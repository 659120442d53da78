package pecan.sim.load;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How hard a generator had to work, from which follows whether a result is the core's or its own.
 *
 * @param busy the share of the time that its thread was running
 * @param lag how far behind its timetable it was, at the 99th percentile
 * @param unsent what the timetable still held when the time was up
 */
public record Strain(double busy, Duration lag, long unsent) {
    private static final double FULLY_BUSY = 0.9;

    /** The processor time of the calling thread. */
    public static long threadCpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Why the generator was the limit, or null if it was not. */
    public @Nullable String limit(Duration toleratedLag) {
        if (unsent > 0) {
            return String.format(Locale.ROOT, "it could not keep up with the rate, and left %,d unsent", unsent);
        }
        if (lag.compareTo(toleratedLag) > 0) {
            return String.format(
                    Locale.ROOT, "it fell %,d ms behind its timetable, which counts as latency", lag.toMillis());
        }
        return busy < FULLY_BUSY
                ? null
                : "its thread was busy " + Math.min(100, Math.round(100 * busy)) + "% of the time";
    }
}
