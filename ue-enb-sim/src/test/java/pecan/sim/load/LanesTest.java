package pecan.sim.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

class LanesTest {
    private final List<Step<Void>> started = new ArrayList<>();
    private final Step<Void> all = new Lanes<>(List.of(1, 2, 3)).run(2, item -> {
        started.add(new Step<>());
        return started.getLast();
    });

    @Test
    void anItemStartsWhenAnotherHasEnded() {
        assertThat(started).hasSize(2);
        started.get(1).succeed(null);
        assertThat(started).hasSize(3);
        started.get(0).succeed(null);
        assertThat(all.hasEnded()).isFalse();
        started.get(2).succeed(null);
        assertThat(all.hasEnded()).isTrue();
    }

    @Test
    void aFailureStartsNoMoreAndLetsTheOthersEnd() {
        started.get(0).fail(new Failure("rejected"));
        assertThat(all.hasEnded()).isFalse();
        started.get(1).succeed(null);

        assertThat(started).hasSize(2);
        assertThatThrownBy(all::result).hasMessage("rejected");
    }
}
