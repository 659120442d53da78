package pecan.runtime.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestTest {
    private static final List<String> NAMES = List.of("attach", "detach", "network-name", "ue", "k");

    @ParameterizedTest
    @CsvSource({"atach,attach", "detahc,detach", "NETWORK_NAME,network-name", "networkName,network-name", "eu,ue", "K,k"
    })
    void findsTheNameBehindASlip(String typed, String meant) {
        assertThat(Nearest.of(typed, NAMES)).contains(meant);
    }

    @Test
    void listsTheNamesWhenNoneIsNear() {
        assertThat(Nearest.advice("x", NAMES)).isEqualTo("expected attach, detach, network-name, ue or k");
        assertThat(Nearest.unknown("cell", "west", List.of())).isEqualTo("unknown cell \"west\"; there are none");
    }
}
