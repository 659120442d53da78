package pecan.runtime.document;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as people write them: a number and its unit. */
public final class Durations {
    static final String SYNTAX = "([0-9]{1,19}(?:\\.[0-9]{1,9})?) ?(d|h|min|s|ms|us|ns)";

    private static final Pattern DURATION = Pattern.compile(SYNTAX, Pattern.CASE_INSENSITIVE);

    private enum Unit {
        D(TimeUnit.DAYS),
        H(TimeUnit.HOURS),
        MIN(TimeUnit.MINUTES),
        S(TimeUnit.SECONDS),
        MS(TimeUnit.MILLISECONDS),
        US(TimeUnit.MICROSECONDS),
        NS(TimeUnit.NANOSECONDS);

        final long nanos;

        Unit(TimeUnit unit) {
            nanos = unit.toNanos(1);
        }
    }

    private Durations() {}

    /** Reads {@code 500ms}, {@code 1.5s}, {@code 54min}, {@code 2h} or {@code 1d}, as a literal's parse does. */
    public static Duration parse(String text) {
        Matcher matcher = DURATION.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "expected a duration with its unit, such as 500ms, 60s, 54min, 2h or 1d");
        }
        Unit unit = Unit.valueOf(matcher.group(2).toUpperCase(Locale.ROOT));
        BigInteger nanos = new BigDecimal(matcher.group(1))
                .multiply(BigDecimal.valueOf(unit.nanos))
                .toBigInteger();
        // A century is well within a long, so that adding it to a clock in nanoseconds cannot overflow.
        if (nanos.compareTo(BigInteger.valueOf(36_500 * Unit.D.nanos)) > 0) {
            throw new IllegalArgumentException("expected a duration of up to 36500d");
        }
        return Duration.ofNanos(nanos.longValueExact());
    }

    /** Writes a whole number of the largest unit that loses nothing. */
    public static String format(Duration duration) {
        long nanos = duration.toNanos();
        for (Unit unit : Unit.values()) {
            if (nanos != 0 && nanos % unit.nanos == 0) {
                return nanos / unit.nanos + Names.of(unit);
            }
        }
        return "0s";
    }
}
