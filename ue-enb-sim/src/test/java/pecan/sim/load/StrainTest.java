package pecan.sim.load;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StrainTest {
    private static String limit(double busy, int lagMillis, long unsent) {
        return new Strain(busy, ofMillis(lagMillis), unsent).limit(ofMillis(5));
    }

    @Test
    void aGeneratorWithTimeToSpareIsNotTheLimit() {
        assertThat(limit(0.8, 5, 0)).isNull();
    }

    @Test
    void theGravestSignIsNamed() {
        assertThat(limit(0.97, 0, 0)).contains("busy 97%");
        assertThat(limit(0.97, 40, 0)).contains("40 ms behind");
        assertThat(limit(0.97, 40, 1200)).contains("1,200 unsent");
    }
}
