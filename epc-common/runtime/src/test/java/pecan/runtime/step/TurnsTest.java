package pecan.runtime.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private final Turns turns = new Turns();
    private final List<String> begun = new ArrayList<>();

    private Step<Void> take(String name, Step<Void> work) {
        return turns.take(() -> {
            begun.add(name);
            return work;
        });
    }

    @Test
    void workThatIsNoLongerAwaitedStillKeepsItsTurn() {
        Step<Void> first = new Step<>();
        take("first", first).cancel("nobody waits");
        take("second", Step.done());
        assertThat(begun).containsExactly("first");
        first.fail(new Failure("refused"));
        assertThat(begun).containsExactly("first", "second");
        assertThat(turns.unfinished()).isZero();
    }

    @Test
    void itIsNotIdleUntilLaterWorkHasEndedToo() {
        Step<Void> first = new Step<>();
        Step<Void> second = new Step<>();
        take("first", first);
        Step<Void> idle = turns.whenIdle();
        take("second", second);
        first.succeed(null);
        assertThat(idle.hasEnded()).isFalse();
        second.succeed(null);
        assertThat(idle.hasSucceeded()).isTrue();
    }
}
