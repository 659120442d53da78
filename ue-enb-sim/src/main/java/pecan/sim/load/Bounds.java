package pecan.sim.load;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.BadInputException;

/** The bounds that the load tests share. Each check throws {@link BadInputException}, in the command line's words. */
public final class Bounds {
    /** As many as {@code lab.subscribers} allows. */
    private static final int MOST_UES = 10_000_000;

    private static final Duration LONGEST = Duration.ofDays(30);

    private Bounds() {}

    public static void checkUes(int ues) {
        if (ues < 1 || ues > MOST_UES) {
            throw new BadInputException("--ues must be at least 1, and at most " + MOST_UES);
        }
    }

    public static void checkDuration(Duration duration) {
        if (!duration.isPositive() || duration.compareTo(LONGEST) > 0) {
            throw new BadInputException("--duration must be longer than zero, such as 3s, and at most 30d");
        }
    }

    public static void checkRate(@Nullable Long rate, long highest, String things) {
        if (rate != null && (rate < 1 || rate > highest)) {
            throw new BadInputException("--rate must be from 1 to " + highest + " " + things + " a second");
        }
    }
}
