package pecan.deploy.log;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Lets so many messages of each kind pass in an interval, and counts the rest. */
final class Throttle {
    static final int MOST_OF_A_KIND = 100;
    static final Duration INTERVAL = Duration.ofSeconds(10);

    /** Further kinds count as one. */
    static final int MOST_KINDS = 256;

    private static final String OTHERS = "others";

    /** The messages of one kind in this interval. */
    private static final class Tally {
        long count;
        String firstSuppressed = "";
    }

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** @param message is asked for only if it is to stand for those that are suppressed */
    boolean admits(String kind, Supplier<String> message) {
        Tally tally = tallies.computeIfAbsent(
                tallies.size() < MOST_KINDS || tallies.containsKey(kind) ? kind : OTHERS, _ -> new Tally());
        if (++tally.count == MOST_OF_A_KIND + 1) {
            tally.firstSuppressed = message.get();
        }
        return tally.count <= MOST_OF_A_KIND;
    }

    /** Starts the next interval, and gives a line for each kind that has had too many in this one. */
    List<String> endInterval() {
        List<String> lines = tallies.values().stream()
                .filter(tally -> tally.count > MOST_OF_A_KIND)
                .map(tally -> "suppressed " + (tally.count - MOST_OF_A_KIND) + " lines like: " + tally.firstSuppressed)
                .toList();
        tallies.clear();
        return lines;
    }
}
