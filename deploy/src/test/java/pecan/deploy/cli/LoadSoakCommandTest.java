package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.testing.Outcome;

class LoadSoakCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"0s", "soon", "1000h"})
    void aBadDurationStartsNothing(String duration) {
        Outcome outcome = Terminal.run("load", "soak", "--duration", duration);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("epc: --duration").hasLineCount(1);
    }
}
