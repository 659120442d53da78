package pecan.mme.context;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.runtime.document.Names;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Runs one UE's procedures, one at a time. */
public final class Agenda {
    private static final Logger LOG = LoggerFactory.getLogger(Agenda.class);

    private static final int MOST_WAITING = 16;

    private static final class Item {
        final UeProcedure procedure;
        final Step<Void> ended = new Step<>();
        final Step<Void> work = new Step<>();

        Item(UeProcedure procedure) {
            this.procedure = procedure;
            work.whenEnded(done -> {}, procedure::giveUp);
        }

        void drop(String reason) {
            work.cancel(reason);
            ended.succeed(null);
        }
    }

    private final Collisions collisions;
    private final Runnable whenEmpty;
    private final Deque<Item> waiting = new ArrayDeque<>(1);
    private @Nullable Item running;

    Agenda(Collisions collisions, Runnable whenEmpty) {
        this.collisions = collisions;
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
        } else if (current.work.hasEnded()) {
            // The procedure that is ending has asked for this one.
            waiting.addFirst(item);
        } else {
            meet(current, item);
        }
        return item.ended.shielded();
    }

    /** The step ends when the procedure that runs now has, however that went. */
    public Step<Void> afterRunning() {
        return running == null ? Step.done() : running.ended.shielded();
    }

    /** An eNB that has asked for a handover delivers no NAS message, so a transaction must not keep that waiting. */
    public void yieldToHandover() {
        if (running != null
                && running.procedure.kind() == UeProcedure.Kind.TRANSACTION
                && waiting.stream().anyMatch(item -> item.procedure.kind() == UeProcedure.Kind.S1_HANDOVER)) {
            running.work.cancel("the eNB is waiting for a handover");
        }
    }

    /** Fails the running procedure. */
    void interrupt(Failure failure) {
        if (running != null) {
            running.work.fail(failure);
        }
    }

    /** Aborts the running procedure, and drops those that wait. */
    void clear(String reason) {
        dropWaiting(reason);
        interrupt(new Cancelled(reason));
    }

    void dropWaiting(String reason) {
        while (!waiting.isEmpty()) {
            waiting.remove().drop(reason);
        }
    }

    private void meet(Item current, Item item) {
        Collisions.Outcome outcome = collisions.meet(current.procedure, item.procedure);
        LOG.debug(
                "{}: {} meets {}, and {}", item.procedure.ue, item.procedure.kind(), current.procedure.kind(), outcome);
        if (outcome == Collisions.Outcome.TAKES_OVER) {
            waiting.addFirst(item);
            current.work.cancel(Names.of(item.procedure.kind()) + " has taken over");
        } else if (outcome == Collisions.Outcome.ALONGSIDE) {
            item.work.always(() -> item.ended.succeed(null)).follow(item.procedure::run);
        } else if (outcome == Collisions.Outcome.WAITS && waiting.size() < MOST_WAITING) {
            waiting.addLast(item);
        } else {
            item.drop(Names.of(current.procedure.kind()) + " is under way");
        }
    }

    private void run(Item item) {
        LOG.debug("{}: {} begins", item.procedure.ue, item.procedure.kind());
        running = item;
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
