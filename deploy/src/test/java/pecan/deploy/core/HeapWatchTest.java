package pecan.deploy.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeapWatchTest {
    private static final long MB = 1_000_000;

    private long live;
    private long garbage;
    private long most;
    private int collections;

    private final HeapWatch watch = new HeapWatch(() -> live + garbage, () -> {
        garbage = 0;
        collections++;
    });

    private void run(int looks, long moreLive, long moreGarbage) {
        for (int i = 0; i < looks; i++) {
            live += moreLive;
            garbage += moreGarbage;
            most = Math.max(most, live + garbage);
            watch.look();
        }
    }

    @Test
    void aSmallHeapIsLeftAlone() {
        live = 30 * MB;
        garbage = 48 * MB;
        run(1000, 0, 0);
        assertThat(collections).isZero();
    }

    @Test
    void garbageStaysInProportionToWhatLives() {
        live = 200 * MB;
        run(10_000, 0, MB);
        assertThat(most).isLessThan(530 * MB);
        assertThat(collections).isLessThan(35);
    }

    @Test
    void aHeapThatOnlyGrowsIsCollectedEverMoreRarely() {
        run(4000, MB, 0);
        assertThat(collections).isEqualTo(5);
    }

    @Test
    void theBoundFallsAgainOnceTheUesHaveGone() {
        run(1000, MB, 0);
        garbage = live - 20 * MB;
        live = 20 * MB;
        run(2000, 0, MB);
        most = 0;
        run(2000, 0, MB);
        assertThat(most).isLessThan(170 * MB);
    }
}
