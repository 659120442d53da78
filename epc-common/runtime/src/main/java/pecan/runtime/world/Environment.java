package pecan.runtime.world;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import pecan.runtime.capture.Tap;
import pecan.runtime.sctp.SctpPorts;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/** A node's clock, timers, random source and network. One thread runs all that a node does through it. */
public interface Environment {
    /** The node's name, as in {@code epc status}. */
    String name();

    Incarnation incarnation();

    /** Callable from any thread. */
    Instant now();

    /** A clock that never steps back, for measuring intervals. Callable from any thread. */
    long nanoTime();

    Timer schedule(Duration delay, Runnable task);

    /** Runs a task on the node's thread, after the present one. Callable from any thread. */
    void execute(Runnable task);

    RandomGenerator random();

    Network network();

    SctpPorts sctp();

    Tap tap();

    /** What waits for the node's thread now. */
    Backlog backlog();

    /** Runs blocking work off the node's thread, one piece at a time and in order. */
    <T> Step<T> offload(Supplier<T> work);

    /** Acts on many items, 200 now and as many each 100 ms, so that neither this node nor its peers are swamped. */
    default <T> Step<Void> pace(List<T> items, Consumer<? super T> action) {
        Step<Void> done = new Step<>();
        pace(items, 0, action, done);
        return done;
    }

    private <T> void pace(List<T> items, int from, Consumer<? super T> action, Step<Void> done) {
        int to = Math.min(from + 200, items.size());
        if (to < items.size()) {
            schedule(ofMillis(100), () -> pace(items, to, action, done));
        }
        items.subList(from, to).forEach(action);
        if (to == items.size()) {
            done.succeed(null);
        }
    }

    default Step<Void> pause(Duration time) {
        Step<Void> pause = new Step<>();
        return pause.always(schedule(time, () -> pause.succeed(null))::cancel);
    }

    /** Ends once the condition holds. It is looked at now, and then at each interval. */
    default Step<Void> until(BooleanSupplier condition, Duration interval) {
        Step<Void> held = new Step<>();
        look(condition, interval, held);
        return held;
    }

    private void look(BooleanSupplier condition, Duration interval, Step<Void> held) {
        if (held.hasEnded() || condition.getAsBoolean()) {
            held.succeed(null);
        } else {
            schedule(interval, () -> look(condition, interval, held));
        }
    }

    /** Fails the step with a {@link Timeout} that gives this reason, unless it ends in time. */
    default <T> Step<T> within(Duration limit, String reason, Step<T> step) {
        return step.always(schedule(limit, () -> step.fail(new Timeout(reason)))::cancel);
    }

    /** Sends now and again at each interval until the answer comes, and times out after the last send's interval. */
    default <T> Step<T> repeat(Runnable send, Duration interval, int sends, String reason, Step<T> answer) {
        Timer timer = schedule(interval, () -> {
            if (sends > 1) {
                repeat(send, interval, sends - 1, reason, answer);
            } else {
                answer.fail(new Timeout(reason));
            }
        });
        answer.always(timer::cancel);
        send.run();
        return answer;
    }
}
