package pecan.deploy.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static final double[] ONE_TO_HUNDRED =
            IntStream.rangeClosed(1, 100).asDoubleStream().toArray();

    /** The batches' means are 5.5, 15.5 and so on, whose standard deviation is 30.2765. */
    @Test
    void theMeansIntervalIsStudentsOverTheBatches() {
        assertThat(Estimate.mean(ONE_TO_HUNDRED)).isEqualTo(new Estimate(50.5, 21.657));
    }

    @Test
    void aPercentileIsTheNearestRank() {
        assertThat(Estimate.percentile(ONE_TO_HUNDRED, 95).value()).isEqualTo(95);
        assertThat(Estimate.percentile(new double[] {9, 1, 8, 2, 7, 3, 11, 6, 4, 5, 10}, 95)
                        .value())
                .isEqualTo(11);
    }

    /** Each exponential value comes five times over, which an interval from single values would take for more evidence. */
    @Test
    void aboutNineteenIntervalsInTwentyHoldTheTruthThoughNeighboursAreCorrelated() {
        RandomGenerator random = new SplittableRandom(1);
        int means = 0;
        int percentiles = 0;

        for (int trial = 0; trial < 200; trial++) {
            double[] values = IntStream.range(0, 500)
                    .mapToDouble(_ -> random.nextExponential())
                    .toArray();
            double[] series = IntStream.range(0, 2500)
                    .mapToDouble(index -> values[index / 5])
                    .toArray();
            means += holds(Estimate.mean(series), 1) ? 1 : 0;
            percentiles += holds(Estimate.percentile(series, 95), Math.log(20)) ? 1 : 0;
        }

        assertThat(List.of(means, percentiles))
                .allSatisfy(held -> assertThat(held).isBetween(180, 198));
    }

    private static boolean holds(Estimate estimate, double truth) {
        return Math.abs(estimate.value() - truth) <= estimate.halfWidth();
    }
}
