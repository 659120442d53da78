package pecan.mme.context;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Names;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Runs one UE's procedures, one at a time. */
public final class Agenda {
    private static final class Item {
        final UeProcedure procedure;
        final Step<Void> ended = new Step<>();
        final Step<Void> work = new Step<>();

        Item(UeProcedure procedure) {
            this.procedure = procedure;
        }
    }

    private final Runnable whenEmpty;
    private final Deque<Item> waiting = new ArrayDeque<>(1);
    private @Nullable Item running;

    Agenda(Runnable whenEmpty) {
        this.whenEmpty = whenEmpty;
    }

    public @Nullable UeProcedure running() {
        return running == null ? null : running.procedure;
    }

    /** The step ends when the procedure has, however that went. */
    public Step<Void> start(UeProcedure procedure) {
        Item item = new Item(procedure);
        Item current = running;
        if (current == null) {
            run(item);
        } else if (Collisions.of(current.procedure.kind(), procedure.kind()) == Collisions.Outcome.WAIT) {
            waiting.addLast(item);
        } else {
            waiting.addFirst(item);
            current.work.cancel(Names.of(procedure.kind()) + " has taken over");
        }
        return item.ended.shielded();
    }

    /** Fails the running procedure. */
    void interrupt(Failure failure) {
        if (running != null) {
            running.work.fail(failure);
        }
    }

    /** Aborts the running procedure, and drops those that wait. */
    void clear(String reason) {
        while (!waiting.isEmpty()) {
            waiting.remove().ended.succeed(null);
        }
        interrupt(new Cancelled(reason));
    }

    private void run(Item item) {
        running = item;
        item.work.whenEnded(done -> {}, item.procedure::giveUp);
        item.work.always(() -> {
            running = null;
            if (waiting.isEmpty()) {
                whenEmpty.run();
            } else {
                run(waiting.remove());
            }
            item.ended.succeed(null);
        });
        item.work.follow(item.procedure::run);
    }
}
