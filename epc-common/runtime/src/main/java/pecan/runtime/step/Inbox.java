package pecan.runtime.step;

import java.util.ArrayList;
import java.util.List;

/** Hands arriving messages to the steps that wait for their kind. */
public final class Inbox<M> {
    private record Waiter<T>(Class<T> kind, Step<T> step) {
        void take(Object message) {
            step.succeed(kind.cast(message));
        }
    }

    private final List<Waiter<? extends M>> waiters = new ArrayList<>(0);

    public <T extends M> Step<T> next(Class<T> kind) {
        Waiter<T> waiter = new Waiter<>(kind, new Step<>());
        waiters.add(waiter);
        return waiter.step().always(() -> waiters.remove(waiter));
    }

    /** The next message of either kind, such as a response or its failure. */
    public Step<M> either(Class<? extends M> one, Class<? extends M> other) {
        Step<M> first = new Step<>();
        for (Step<? extends M> candidate : List.of(next(one), next(other))) {
            candidate.whenEnded(first::succeed, first::fail);
            first.always(() -> candidate.cancel("the other message came"));
        }
        return first;
    }

    /** Says whether a step was waiting for the message. */
    public boolean offer(M message) {
        for (Waiter<? extends M> waiter : waiters) {
            if (waiter.kind().isInstance(message)) {
                waiter.take(message);
                return true;
            }
        }
        return false;
    }

    public void failAll(Failure failure) {
        List.copyOf(waiters).forEach(waiter -> waiter.step().fail(failure));
    }
}
