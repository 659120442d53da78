package pecan.sim.load;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CensusTest {
    private final Census before = new Census(5, 6, 6, 6);

    @Test
    void onlyWhatTheTestAddedIsCompared() {
        assertThat(new Census(15, 16, 16, 17).differences(before, 10, 0))
                .containsExactly("the core has gained 11 Gx sessions for 10 attached UEs");
    }

    @Test
    void aUeThatFailedMayOrMayNotBeHeld() {
        assertThat(new Census(15, 16, 17, 17).differences(before, 10, 1)).isEmpty();
    }
}
