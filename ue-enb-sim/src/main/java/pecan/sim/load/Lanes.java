package pecan.sim.load;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Runs a step for each of many items, a few at a time. */
final class Lanes<E> {
    private final Iterator<E> waiting;
    private @Nullable Failure failure;

    Lanes(List<E> items) {
        waiting = items.iterator();
    }

    /** After a failure no more are started, and the step fails once those under way have ended. */
    Step<Void> run(int width, Function<E, Step<Void>> action) {
        Iterable<E> shared = () -> Stream.generate(this::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .iterator();
        List<Step<Void>> lanes = new ArrayList<>();
        for (int lane = 0; lane < width; lane++) {
            lanes.add(Step.inTurn(shared, action).onFailure(cause -> {
                stop(cause);
                return Step.done();
            }));
        }
        return Step.all(lanes).then(() -> failure == null ? Step.done() : Step.failed(failure));
    }

    /** As if an item had failed. */
    void stop(Failure cause) {
        if (failure == null) {
            failure = cause;
        }
    }

    private Optional<E> next() {
        return failure == null && waiting.hasNext() ? Optional.of(waiting.next()) : Optional.empty();
    }
}
