package pecan.runtime.step;

import java.util.Collection;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A result that comes later, on the one thread that owns the node.
 *
 * <p>Ending a step from outside, with {@link #cancel} or {@link #fail}, also cancels whatever it was waiting for. The
 * links of the chain in between are skipped, except those given to {@link #always}. That is how a colliding procedure
 * interrupts another. A link may throw a {@link Failure} to fail its step.
 */
public final class Step<T> {
    private boolean ended;
    private @Nullable T value;
    private @Nullable Failure failure;
    private @Nullable Step<?> awaited;
    private @Nullable Runnable listener;

    public static Step<Void> done() {
        Step<Void> step = new Step<>();
        step.succeed(null);
        return step;
    }

    public static <T> Step<T> of(T value) {
        Step<T> step = new Step<>();
        step.succeed(value);
        return step;
    }

    public static <T> Step<T> failed(Failure failure) {
        Step<T> step = new Step<>();
        step.fail(failure);
        return step;
    }

    /** Runs the start of a chain as its later links run: a thrown {@link Failure} fails the step. */
    public static <T> Step<T> start(Supplier<Step<T>> first) {
        return done().then(first);
    }

    /** Succeeds once all have succeeded. The first failure cancels the rest. */
    public static Step<Void> all(Collection<? extends Step<?>> steps) {
        Step<Void> all = new Step<>();
        int[] waiting = {steps.size()};
        if (steps.isEmpty()) {
            all.succeed(null);
        }
        for (Step<?> step : steps) {
            step.always(() -> {
                if (step.failure != null) {
                    all.fail(step.failure);
                } else if (--waiting[0] == 0) {
                    all.succeed(null);
                }
            });
        }
        return all.always(() -> steps.forEach(step -> step.cancel("another step failed")));
    }

    /** Runs a step for each item, one after the other. */
    public static <E> Step<Void> inTurn(Iterable<E> items, Function<? super E, ? extends Step<?>> action) {
        Step<Void> whole = new Step<>();
        whole.takeTurns(items.iterator(), action);
        return whole;
    }

    /** A loop rather than a chain, so that steps that end at once do not deepen the stack. */
    private <E> void takeTurns(Iterator<E> items, Function<? super E, ? extends Step<?>> action) {
        while (!ended && items.hasNext()) {
            E item = items.next();
            Step<Void> turn = start(() -> action.apply(item).ignoreValue());
            if (!turn.ended || turn.failure != null) {
                awaited = turn;
                turn.whenEnded(_ -> takeTurns(items, action), this::fail);
                return;
            }
        }
        succeed(null);
    }

    public boolean hasEnded() {
        return ended;
    }

    public boolean hasSucceeded() {
        return ended && failure == null;
    }

    /** The value of a step that has ended; throws its failure if it failed. */
    @SuppressWarnings("NullAway") // Only a Step<Void> holds null.
    public T result() {
        if (!ended) {
            throw new IllegalStateException("the step has not ended");
        }
        if (failure != null) {
            throw failure;
        }
        return value;
    }

    /** Does nothing if the step has already ended. */
    public void succeed(@Nullable T result) {
        end(result, null);
    }

    /** Does nothing if the step has already ended. */
    public void fail(Failure cause) {
        end(null, cause);
    }

    public void cancel(String reason) {
        if (!ended) {
            fail(new Cancelled(reason));
        }
    }

    public <U> Step<U> then(Function<? super T, Step<U>> next) {
        return link(() -> failure == null ? next.apply(result()) : failed(failure));
    }

    public <U> Step<U> then(Supplier<Step<U>> next) {
        return then(_ -> next.get());
    }

    public <U> Step<U> map(Function<? super T, U> change) {
        return then(result -> of(change.apply(result)));
    }

    public Step<Void> thenDo(Consumer<? super T> action) {
        return then(result -> {
            action.accept(result);
            return done();
        });
    }

    public Step<Void> thenDo(Runnable action) {
        return thenDo(_ -> action.run());
    }

    public Step<Void> ignoreValue() {
        return then(Step::done);
    }

    /** Goes on with another step if this one fails in the given way. */
    public <F extends Failure> Step<T> recover(Class<F> kind, Function<? super F, Step<T>> instead) {
        return link(() -> kind.isInstance(failure) ? instead.apply(kind.cast(failure)) : this);
    }

    /** Goes on with another step if this one fails. */
    public Step<T> onFailure(Function<Failure, Step<T>> instead) {
        return recover(Failure.class, instead);
    }

    /** Runs the action when this step ends, however it ends. */
    public Step<T> always(Runnable action) {
        Runnable earlier = listener;
        if (ended) {
            action.run();
        } else if (earlier == null) {
            listener = action;
        } else {
            listener = () -> {
                earlier.run();
                action.run();
            };
        }
        return this;
    }

    public void whenEnded(Consumer<? super T> onSuccess, Consumer<Failure> onFailure) {
        always(() -> {
            if (failure == null) {
                onSuccess.accept(result());
            } else {
                onFailure.accept(failure);
            }
        });
    }

    /** A step with the same outcome that can be cancelled without disturbing this one. */
    public Step<T> shielded() {
        Step<T> view = new Step<>();
        whenEnded(view::succeed, view::fail);
        return view;
    }

    private <U> Step<U> link(Supplier<Step<U>> continuation) {
        Step<U> next = new Step<>();
        next.awaited = this;
        always(() -> next.follow(continuation));
        return next;
    }

    /** Starts other work, and ends as that does. */
    public void follow(Supplier<Step<T>> continuation) {
        if (ended) {
            return;
        }
        Step<T> inner;
        try {
            inner = continuation.get();
        } catch (Failure expected) {
            fail(expected);
            return;
        } catch (RuntimeException bug) {
            // The procedure still cleans up, and the bug still surfaces.
            fail(new Failure("internal error: " + bug));
            throw bug;
        }
        if (ended) {
            inner.cancel("no longer awaited");
        } else {
            awaited = inner;
            inner.always(() -> end(inner.value, inner.failure));
        }
    }

    private void end(@Nullable T result, @Nullable Failure cause) {
        if (ended) {
            return;
        }
        ended = true;
        value = result;
        failure = cause;
        Step<?> abandoned = awaited;
        Runnable waiting = listener;
        awaited = null;
        listener = null;
        if (abandoned != null) {
            abandoned.cancel(cause == null ? "no longer awaited" : cause.reason());
        }
        if (waiting != null) {
            waiting.run();
        }
    }
}
