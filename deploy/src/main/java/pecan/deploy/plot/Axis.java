package pecan.deploy.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** A range of values that ends at round numbers, and its ticks. */
final class Axis {
    private static final int ABOUT_STEPS = 8;
    private static final int[] ROUND = {1, 2, 5};

    private final List<BigDecimal> ticks;
    private final DoubleUnaryOperator scale;

    private Axis(List<BigDecimal> ticks, DoubleUnaryOperator scale) {
        this.ticks = ticks;
        this.scale = scale;
    }

    static Axis linear(double least, double most) {
        double span = most > least ? most - least : Math.max(1, Math.abs(most));
        BigDecimal step = roundNumbers(span / ABOUT_STEPS)
                .filter(number -> number.doubleValue() >= span / ABOUT_STEPS)
                .findFirst()
                .orElseThrow();
        BigDecimal first =
                BigDecimal.valueOf(least).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        return new Axis(upTo(most, Stream.iterate(first, step::add)), value -> value);
    }

    /** For values above zero. */
    static Axis logarithmic(double least, double most) {
        BigDecimal first = roundNumbers(least)
                .takeWhile(number -> number.doubleValue() <= least)
                .toList()
                .getLast();
        return new Axis(upTo(most, roundNumbers(least).dropWhile(number -> number.compareTo(first) < 0)), Math::log);
    }

    List<BigDecimal> ticks() {
        return ticks;
    }

    /** How far along it a value lies, from 0 to 1. One beyond an end is put at that end. */
    double share(double value) {
        double least = ticks.getFirst().doubleValue();
        double most = ticks.getLast().doubleValue();
        return (scale.applyAsDouble(Math.clamp(value, least, most)) - scale.applyAsDouble(least))
                / (scale.applyAsDouble(most) - scale.applyAsDouble(least));
    }

    /** 1, 2, 5, 10 and so on without end, from somewhere below this value. */
    private static Stream<BigDecimal> roundNumbers(double value) {
        return Stream.iterate(0, index -> index + 1)
                .map(index -> BigDecimal.valueOf(ROUND[index % ROUND.length])
                        .scaleByPowerOfTen((int) Math.floor(Math.log10(value)) - 1 + index / ROUND.length));
    }

    private static List<BigDecimal> upTo(double most, Stream<BigDecimal> candidates) {
        List<BigDecimal> ticks = new ArrayList<>();
        Iterator<BigDecimal> next = candidates.iterator();
        while (ticks.size() < 2 || ticks.getLast().doubleValue() < most) {
            ticks.add(next.next());
        }
        return ticks;
    }
}
