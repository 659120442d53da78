package pecan.runtime.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class StepTest {
    private final List<String> events = new ArrayList<>();

    @Test
    void linksRunInOrderOnceTheFirstStepEnds() {
        Step<Integer> first = new Step<>();
        Step<String> chain = first.map(number -> number + 1).then(number -> Step.of("got " + number));
        assertThat(chain.hasEnded()).isFalse();

        first.succeed(1);
        assertThat(chain.result()).isEqualTo("got 2");
    }

    @Test
    void aFailureSkipsToTheHandlerOfItsKind() {
        Step<String> chain = Step.<String>failed(new Timeout("late"))
                .map(_ -> "skipped")
                .recover(Cancelled.class, _ -> Step.of("wrong kind"))
                .recover(Timeout.class, timeout -> Step.of(timeout.reason()));

        assertThat(chain.result()).isEqualTo("late");
    }

    @Test
    void cancellingReachesTheInnermostWaitAndSkipsHandlersBetween() {
        Step<Void> wait = new Step<Void>().always(() -> events.add("timer stopped"));
        Step<Void> chain = Step.done()
                .then(() -> wait.onFailure(failure -> Step.done().thenDo(() -> events.add("handled"))))
                .thenDo(() -> events.add("went on"));

        chain.cancel("collision");
        wait.succeed(null);

        assertThat(events).containsExactly("timer stopped");
        assertThatThrownBy(chain::result).isInstanceOf(Cancelled.class).hasMessage("collision");
    }

    @Test
    void aShieldedStepGoesOn() {
        Step<String> work = new Step<>();
        work.shielded().cancel("no longer wanted");
        work.succeed("done");

        assertThat(work.result()).isEqualTo("done");
    }

    @Test
    void aBugSurfacesAndStillFailsTheStep() {
        Step<Void> first = new Step<>();
        Step<Void> chain = first.thenDo(() -> {
            throw new IllegalStateException("bug");
        });

        assertThatThrownBy(() -> first.succeed(null)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(chain::result).isInstanceOf(Failure.class);
    }

    @Test
    void theFirstFailureOfSeveralCancelsTheRest() {
        Step<Void> one = new Step<>();
        Step<Void> other = new Step<>();
        Step<Void> both = Step.all(List.of(one, other));
        one.fail(new Failure("first"));

        assertThatThrownBy(both::result).hasMessage("first");
        assertThatThrownBy(other::result).isInstanceOf(Cancelled.class);
    }

    @Test
    void manyTurnsDoNotOverflowTheStack() {
        int[] turns = {0};
        Step.inTurn(Collections.nCopies(100_000, 1), one -> Step.of(turns[0] += one))
                .result();

        assertThat(turns[0]).isEqualTo(100_000);
    }
}
