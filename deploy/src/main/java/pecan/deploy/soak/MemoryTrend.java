package pecan.deploy.soak;

import static java.time.Duration.ofMinutes;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * One process's memory under a steady load.
 *
 * @param earlier the median of the second quarter of the samples, by when caches have filled and most code is compiled
 * @param later that of the last quarter
 */
public record MemoryTrend(Sample earlier, Sample later, List<Sample> samples) {
    /** Less than this shows only the warm-up. */
    public static final Duration SHORTEST_STRETCH = ofMinutes(10);

    private static final double HEAP_SHARE = 0.05;

    /** The compiler and SQLite's caches go on taking a little. */
    private static final double RESIDENT_SHARE = 0.10;

    /**
     * @param heapBytes after a full collection
     * @param residentBytes 0 if the system does not tell
     */
    public record Sample(long heapBytes, long residentBytes) {}

    /** It needs at least four samples, evenly spaced. */
    static MemoryTrend of(List<Sample> samples) {
        int quarter = samples.size() / 4;
        return new MemoryTrend(
                median(samples.subList(quarter, 2 * quarter)),
                median(samples.subList(samples.size() - quarter, samples.size())),
                List.copyOf(samples));
    }

    /** Gives what has grown, if anything. */
    Optional<String> check() {
        return growth("heap", earlier.heapBytes(), later.heapBytes(), HEAP_SHARE)
                .or(() -> growth("resident memory", earlier.residentBytes(), later.residentBytes(), RESIDENT_SHARE));
    }

    private static Optional<String> growth(String what, long before, long after, double share) {
        return after > before * (1 + share)
                ? Optional.of("its " + what + " has grown from " + before + " to " + after + " bytes")
                : Optional.empty();
    }

    private static Sample median(List<Sample> samples) {
        return new Sample(median(samples, Sample::heapBytes), median(samples, Sample::residentBytes));
    }

    private static long median(List<Sample> samples, ToLongFunction<Sample> figure) {
        return samples.stream().mapToLong(figure).sorted().toArray()[samples.size() / 2];
    }
}
