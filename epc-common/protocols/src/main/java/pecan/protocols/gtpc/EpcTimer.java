package pecan.protocols.gtpc;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** EPC Timer, TS 29.274 §8.87: up to 31 of a unit. */
final class EpcTimer {
    /** What an infinite timer reads as. It outlasts any UE, and can still be added to a clock in nanoseconds. */
    static final Duration INFINITE = Duration.ofDays(36_500);

    private static final List<Duration> UNITS =
            List.of(ofSeconds(2), ofMinutes(1), ofMinutes(10), ofHours(1), ofHours(10));
    private static final int INFINITE_UNIT = 7;
    private static final int MOST = 0x1f;

    private EpcTimer() {}

    static Duration read(OctetReader in) {
        int bits = in.u8();
        int unit = bits >> 5;
        if (unit == INFINITE_UNIT) {
            return INFINITE;
        }
        // The units that are not assigned are to be read as minutes.
        return (unit < UNITS.size() ? UNITS.get(unit) : ofMinutes(1)).multipliedBy(bits & MOST);
    }

    /** The shortest timer that lasts as long as the duration. */
    static Octets encode(Duration duration) {
        for (int unit = 0; unit < UNITS.size(); unit++) {
            Duration step = UNITS.get(unit);
            if (duration.compareTo(step.multipliedBy(MOST)) <= 0) {
                long count = duration.isNegative() ? 0 : Math.ceilDiv(duration.toNanos(), step.toNanos());
                return Octets.of(unit << 5 | (int) count);
            }
        }
        return Octets.of(INFINITE_UNIT << 5);
    }
}
