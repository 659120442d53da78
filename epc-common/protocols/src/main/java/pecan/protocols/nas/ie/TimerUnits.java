package pecan.protocols.nas.ie;

import java.time.Duration;

/** The octet that the GPRS timers have in common: three bits that choose a unit, and five that count it. */
final class TimerUnits {
    static final int DEACTIVATED = 0xe0;

    private static final int MOST_UNITS = 31;

    private final long[] unitSeconds;

    /** The lengths of units 0 to 6. */
    TimerUnits(long... unitSeconds) {
        this.unitSeconds = unitSeconds.clone();
    }

    static boolean isDeactivated(int octet) {
        return octet >= DEACTIVATED;
    }

    /** Zero for a deactivated timer. */
    Duration duration(int octet) {
        return isDeactivated(octet) ? Duration.ZERO : Duration.ofSeconds(seconds(octet));
    }

    /** The longest timer that is no longer than this. */
    int atMost(Duration duration) {
        int best = 0;
        for (int unit = 0; unit < unitSeconds.length; unit++) {
            int candidate = unit << 5 | Math.clamp(duration.toSeconds() / unitSeconds[unit], 0, MOST_UNITS);
            if (seconds(candidate) > seconds(best)) {
                best = candidate;
            }
        }
        return best;
    }

    /** The same for a periodic timer. A value of 0 would stop that, so it runs for two seconds at least. */
    int periodic(Duration duration) {
        if (!duration.isPositive()) {
            return DEACTIVATED;
        }
        return atMost(duration.toSeconds() < 2 ? Duration.ofSeconds(2) : duration);
    }

    private long seconds(int octet) {
        return (octet & MOST_UNITS) * unitSeconds[octet >> 5];
    }
}
