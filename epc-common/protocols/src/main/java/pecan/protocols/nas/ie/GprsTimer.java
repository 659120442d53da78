package pecan.protocols.nas.ie;

import java.time.Duration;
import pecan.protocols.nas.layout.Coding;

/**
 * GPRS timer, TS 24.008 §10.5.7.3: up to 31 units of 2 seconds, 1 minute or 6 minutes. Zero stands for a deactivated
 * timer. Other durations are rounded down, so that the UE acts before the network gives up on it.
 */
public final class GprsTimer {
    public static final Coding<Duration> CODING = Coding.number(GprsTimer::duration, GprsTimer::octet);

    private static final int[] UNIT_SECONDS = {2, 60, 360};
    private static final int MINUTES = 1;
    private static final int DEACTIVATED = 7;
    private static final int MOST_UNITS = 31;

    private GprsTimer() {}

    private static Duration duration(int octet) {
        int unit = octet >> 5;
        if (unit == DEACTIVATED) {
            return Duration.ZERO;
        }
        return Duration.ofSeconds(
                (long) (octet & MOST_UNITS) * UNIT_SECONDS[unit < UNIT_SECONDS.length ? unit : MINUTES]);
    }

    private static int octet(Duration duration) {
        if (!duration.isPositive()) {
            return DEACTIVATED << 5;
        }
        int best = 1; // the shortest timer, since a value of 0 would stop it
        for (int unit = 0; unit < UNIT_SECONDS.length; unit++) {
            int candidate = unit << 5 | (int) Math.min(MOST_UNITS, duration.toSeconds() / UNIT_SECONDS[unit]);
            if (duration(candidate).compareTo(duration(best)) > 0) {
                best = candidate;
            }
        }
        return best;
    }
}
