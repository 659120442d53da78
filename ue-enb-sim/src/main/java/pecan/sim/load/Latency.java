package pecan.sim.load;

import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Percentiles in microseconds, from when a packet or a procedure was due. */
public record Latency(double p50, double p90, double p99, double p999, double max) {
    /** Null if the histogram is empty. */
    public static @Nullable Latency of(Histogram nanos) {
        return nanos.getTotalCount() == 0
                ? null
                : new Latency(
                        micros(nanos, 50),
                        micros(nanos, 90),
                        micros(nanos, 99),
                        micros(nanos, 99.9),
                        micros(nanos, 100));
    }

    private static double micros(Histogram nanos, double percentile) {
        return Math.round(nanos.getValueAtPercentile(percentile) / 100.0) / 10.0;
    }
}
