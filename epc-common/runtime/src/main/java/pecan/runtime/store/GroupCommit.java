package pecan.runtime.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Runs changes to a database in order, off the node's thread. Those that come during one transaction share the next. */
public final class GroupCommit {
    /** Beyond so many changes that wait for the disk, senders must repeat theirs. */
    private static final int MOST_WAITING = 16_384;

    private record Change<T>(Supplier<T> work, Step<T> outcome) {
        /** Gives what the node's thread does once the change is on the disk. */
        Runnable make() {
            try {
                T result = work.get();
                return () -> outcome.succeed(result);
            } catch (StoreFailure e) {
                throw e;
            } catch (Failure refusal) {
                return () -> outcome.fail(refusal);
            }
        }
    }

    private final Environment env;
    private final Database database;
    private final List<Change<?>> waiting = new ArrayList<>();
    private boolean writing;
    private boolean stopped;

    public GroupCommit(Environment env, Database database) {
        this.env = env;
        this.database = database;
    }

    /**
     * Succeeds once the change is on the disk. Before it has written, a change may refuse with a {@link Failure}, which
     * fails it alone. Anything else that it throws fails all of its transaction.
     */
    public <T> Step<T> submit(Supplier<T> work) {
        if (stopped || waiting.size() >= MOST_WAITING) {
            return Step.failed(new Failure(stopped ? "the node is stopping" : "the disk cannot keep up"));
        }
        Step<T> outcome = new Step<>();
        waiting.add(new Change<>(work, outcome));
        if (!writing) {
            write();
        }
        return outcome;
    }

    /** Takes no more. What is offloaded after this runs after the last change. */
    public void stop() {
        stopped = true;
        write();
    }

    private void write() {
        writing = !waiting.isEmpty();
        if (!writing) {
            return;
        }
        List<Change<?>> changes = List.copyOf(waiting);
        waiting.clear();
        env.offload(() -> database.transaction(
                        () -> changes.stream().map(Change::make).toList()))
                .always(this::write)
                .whenEnded(
                        endings -> endings.forEach(Runnable::run),
                        failure -> changes.forEach(change -> change.outcome().fail(failure)));
    }
}
