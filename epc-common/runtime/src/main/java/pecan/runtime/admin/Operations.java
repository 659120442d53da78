package pecan.runtime.admin;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The operations that one node serves. Call it on that node's thread. */
public final class Operations {
    private record Served<Q, R>(Operation<Q, R> operation, Function<Q, Step<R>> handler) {
        Step<R> call(Object request) {
            return Step.start(() -> handler.apply(operation.requestType().cast(request)));
        }
    }

    private final Map<String, Served<?, ?>> served = new TreeMap<>();

    public <Q, R> void add(Operation<Q, R> operation, Function<Q, Step<R>> handler) {
        served.put(operation.name(), new Served<>(operation, handler));
    }

    public <R> void query(Operation<Operation.Nothing, R> operation, Supplier<Step<R>> handler) {
        add(operation, _ -> handler.get());
    }

    public <Q> void command(Operation<Q, Operation.Nothing> operation, Function<Q, Step<Void>> handler) {
        add(operation, request -> handler.apply(request).map(_ -> Operation.NOTHING));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(served.keySet());
    }

    public @Nullable Operation<?, ?> named(String name) {
        Served<?, ?> found = served.get(name);
        return found == null ? null : found.operation();
    }

    public <R> Step<R> call(Operation<?, R> operation, Object request) {
        Served<?, ?> found = served.get(operation.name());
        if (found == null) {
            return Step.failed(new Failure("this node has no operation " + operation.name()));
        }
        return found.call(request).map(operation.replyType()::cast);
    }
}
