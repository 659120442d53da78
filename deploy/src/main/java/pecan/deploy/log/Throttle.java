package pecan.deploy.log;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lets so many messages of each kind pass in an interval, and counts the rest. Any thread may use it. */
final class Throttle {
    static final int MOST_OF_A_KIND = 100;
    static final Duration INTERVAL = Duration.ofSeconds(10);

    /** Further kinds count as one. */
    static final int MOST_KINDS = 256;

    private static final String OTHERS = "others";

    private final Map<String, Long> counts = new LinkedHashMap<>();

    synchronized boolean admits(String kind) {
        String counted = counts.size() < MOST_KINDS || counts.containsKey(kind) ? kind : OTHERS;
        return counts.merge(counted, 1L, Long::sum) <= MOST_OF_A_KIND;
    }

    /** Starts the next interval, and gives a line for each kind that has had too many in this one. */
    synchronized List<String> endInterval() {
        List<String> lines = counts.entrySet().stream()
                .filter(kind -> kind.getValue() > MOST_OF_A_KIND)
                .map(kind -> "suppressed " + (kind.getValue() - MOST_OF_A_KIND) + " more lines like \""
                        + kind.getKey().replace("{}", "...") + "\"")
                .toList();
        counts.clear();
        return lines;
    }
}
