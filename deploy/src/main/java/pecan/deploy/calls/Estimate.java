package pecan.deploy.calls;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A statistic of a series, and the half-width of its 95% confidence interval. Neighbours in the series may be correlated,
 * so the interval comes from how the statistic varies among consecutive batches.
 */
public record Estimate(double value, double halfWidth) {
    public static final int BATCHES = 10;

    /** Student's t at 97.5%, with one degree of freedom fewer than there are batches. */
    private static final double T = 2.262;

    /** By batch means. */
    static Estimate mean(double[] series) {
        return of(series, values -> Arrays.stream(values).average().orElseThrow());
    }

    /** By nearest rank. The batches' percentiles are measured against the whole series', which is less biased than their mean. */
    static Estimate percentile(double[] series, int percent) {
        return of(
                series,
                values -> Arrays.stream(values).sorted().toArray()[Math.ceilDiv(values.length * percent, 100) - 1]);
    }

    private static Estimate of(double[] series, ToDoubleFunction<double[]> statistic) {
        double whole = statistic.applyAsDouble(series);
        double squares = IntStream.range(0, BATCHES)
                .mapToObj(batch -> Arrays.copyOfRange(
                        series, batch * series.length / BATCHES, (batch + 1) * series.length / BATCHES))
                .mapToDouble(batch -> Math.pow(statistic.applyAsDouble(batch) - whole, 2))
                .sum();
        return new Estimate(round(whole), round(T * Math.sqrt(squares / (BATCHES - 1) / BATCHES)));
    }

    /** To three decimals, as reports have their figures. */
    static double round(double figure) {
        return Math.round(figure * 1000) / 1000.0;
    }
}
