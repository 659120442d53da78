package pecan.runtime.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "500ms,PT0.5S,500ms",
        "60s,PT1M,1min",
        "54 MIN,PT54M,54min",
        "1.5s,PT1.5S,1500ms",
        "2h,PT2H,2h",
        "1d,P1D,1d",
        "0ms,PT0S,0s",
        "0.25ms,PT0.00025S,250us"
    })
    void readsAndWrites(String typed, Duration duration, String written) {
        assertThat(Durations.parse(typed)).isEqualTo(duration);
        assertThat(Durations.format(duration)).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "60", "5m", "-1s", "1,5s", "s"})
    void refusesWhatIsUnclear(String typed) {
        assertThatThrownBy(() -> Durations.parse(typed))
                .hasMessage("expected a duration with its unit, such as 500ms, 60s, 54min, 2h or 1d");
    }

    @Test
    void refusesWhatAClockCannotHold() {
        assertThatThrownBy(() -> Durations.parse("999999999999d")).hasMessage("expected a duration of up to 36500d");
    }
}
