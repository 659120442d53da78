package pecan.runtime.step;

import static java.util.Objects.requireNonNullElseGet;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs pieces of work one at a time, in the order in which they are given. */
public final class Turns {
    private @Nullable Step<Void> last;
    private int unfinished;

    /** The work runs to its end, and keeps the next waiting, even if the step is cancelled. */
    public <T> Step<T> take(Supplier<Step<T>> work) {
        Step<Void> before = requireNonNullElseGet(last, Step::done);
        Step<Void> after = new Step<>();
        last = after;
        unfinished++;
        return before.then(work)
                .always(() -> {
                    if (--unfinished == 0) {
                        last = null;
                    }
                    after.succeed(null);
                })
                .shielded();
    }

    /** Ends once no work runs or waits, including any that is given meanwhile. */
    public Step<Void> whenIdle() {
        return last == null ? Step.done() : last.shielded().then(this::whenIdle);
    }

    /** The piece that runs, and those that wait. */
    public int unfinished() {
        return unfinished;
    }
}
