package pecan.sim.load.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pecan.sim.load.Pace;

class WarmUpTest {
    private final WarmUp warmUp = new WarmUp(new Pace.Window(64));

    private boolean isOverAfter(long received, long lost, long... speeds) {
        for (long speed : speeds) {
            warmUp.learn(new DataReport.Figures(
                    0, 0, received + lost, received, lost, 0, null, null, null, speed, null, null));
        }
        return warmUp.isOver();
    }

    @Test
    void lastsUntilPacketsStopGettingCheaper() {
        assertThat(isOverAfter(500_000, 0, 200, 600, 540, 900, 1700, 1660, 1750))
                .isFalse();
        assertThat(isOverAfter(500_000, 0, 1620)).isTrue();
    }

    @Test
    void aLevelRateMeansNothingBeforeTheJitHasBegun() {
        assertThat(isOverAfter(1000, 0, 200, 200, 200, 200, 200)).isFalse();
    }

    @Test
    void lossNarrowsTheWindow() {
        assertThat(isOverAfter(500_000, 1, 200, 200, 200, 200)).isFalse();
        assertThat(warmUp.window().width()).isEqualTo(8);
    }

    @Test
    void endsWhenNothingGetsThrough() {
        assertThat(isOverAfter(0, 64, 0)).isTrue();
    }
}
