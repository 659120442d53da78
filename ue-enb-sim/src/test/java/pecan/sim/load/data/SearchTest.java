package pecan.sim.load.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.sim.load.data.DataReport.Figures;

class SearchTest {
    private static Figures trial(long carried, long lost, String limit) {
        return new Figures(carried, 0, carried + lost, carried, lost, 0, null, null, null, null, null, limit);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1000, 123_456, 900_000})
    void findsTheCoresCapacityFromAnyEstimate(long estimate) {
        Figures found = Search.run(estimate, rate -> trial(Math.min(rate, 123_456), Math.max(0, rate - 123_456), null));

        assertThat(found.losslessPacketsPerSecond()).isBetween(120_987L, 123_456L);
        assertThat(found.lost()).isZero();
        assertThat(found.generatorLimit()).isNull();
    }

    @Test
    void aRateThatTheGeneratorCannotOfferDoesNotPass() {
        Figures found =
                Search.run(80_000, rate -> trial(Math.min(rate, 50_000), 0, rate > 50_000 ? "it fell behind" : null));

        assertThat(found.losslessPacketsPerSecond()).isBetween(49_000L, 51_100L);
        assertThat(found.generatorLimit()).isEqualTo("it fell behind");
    }

    @Test
    void lossAtEveryRateGivesZero() {
        assertThat(Search.run(80_000, rate -> trial(rate - 1, 1, null)).losslessPacketsPerSecond())
                .isZero();
    }
}
