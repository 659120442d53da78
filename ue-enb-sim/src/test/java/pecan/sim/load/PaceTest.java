package pecan.sim.load;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
    @Test
    void aWindowLetsAPacketGoWhileItHasRoom() {
        Pace window = new Pace.Window(4);

        assertThat(window.due(100, 3, 77)).isEqualTo(77);
        assertThat(window.due(100, 4, 77)).isEqualTo(Pace.NOT_YET);
    }

    @Test
    void aWindowFitsTheSocketBuffer() {
        assertThat(Pace.Window.fitting(212_992, 1400).width()).isEqualTo(87);
        assertThat(Pace.Window.fitting(4 << 20, 1400).width()).isEqualTo(1024);
    }

    @Test
    void aTimetableNeitherDriftsNorOverflows() {
        assertThat(new Pace.FixedRate(3).due(1, 0, 0)).isEqualTo(333_333_333);
        assertThat(new Pace.FixedRate(3).due(3_000_000, 0, 0))
                .isEqualTo(ofSeconds(1_000_000).toNanos());
        assertThat(new Pace.FixedRate(100_000_000).due(360_000_000_000L, 0, 0))
                .isEqualTo(ofHours(1).toNanos());
    }
}
