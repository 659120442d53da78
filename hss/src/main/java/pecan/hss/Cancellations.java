package pecan.hss;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.text.Printable;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.world.Environment;

/**
 * Cancel Location, TS 29.272 §5.2.1.2. A request is stored with the move that calls for it, and sent until the MME
 * answers or has the UE again. So neither an outage nor a crash leaves a UE with two MMEs.
 */
final class Cancellations {
    private static final Logger LOG = LoggerFactory.getLogger(Cancellations.class);

    /** For an MME that is gone for good. */
    private static final Duration PATIENCE = Duration.ofHours(1);

    private static final Duration OPERATORS_PATIENCE = ofSeconds(5);

    private record Addressee(Imsi imsi, String mme) {
        Addressee {
            mme = mme.toLowerCase(Locale.ROOT);
        }
    }

    private final Environment env;
    private final SubscriberStore store;
    private final GroupCommit commits;
    private final DiameterNode diameter;
    private final Map<Addressee, Step<Void>> underWay = new HashMap<>();

    Cancellations(Environment env, SubscriberStore store, GroupCommit commits, DiameterNode diameter) {
        this.env = env;
        this.store = store;
        this.commits = commits;
        this.diameter = diameter;
    }

    /** Sends those that an earlier run has left. */
    void resume() {
        env.offload(store::cancellations).thenDo(owed -> env.pace(owed, this::send));
    }

    /** The MME has the UE again. */
    void drop(Imsi imsi, String mme) {
        underWay.remove(new Addressee(imsi, mme));
    }

    /** As {@link #send}, for an operator who will not wait through an outage. */
    Step<Void> sendNow(SubscriberStore.Cancellation owed) {
        return env.within(
                OPERATORS_PATIENCE,
                Printable.of(owed.mme()) + " has not answered Cancel Location, and will be asked again",
                send(owed));
    }

    /** For one that is in the store. Ends when the MME has answered. */
    Step<Void> send(SubscriberStore.Cancellation owed) {
        Addressee to = new Addressee(owed.request().imsi(), owed.mme());
        long deadline = env.nanoTime() + PATIENCE.toNanos();
        Step<Void> outcome = new Step<>();
        underWay.put(to, outcome);
        BooleanSupplier wanted = () -> outcome.equals(underWay.get(to)) && env.nanoTime() - deadline < 0;
        outcome.follow(() -> diameter.deliverForAnswer(owed.request(), diameter.newSession(owed.mme()), wanted)
                .thenDo(answer -> {
                    if (!answer.result().isSuccess()) {
                        throw new Failure(
                                Printable.of(owed.mme()) + " answered Cancel Location with " + answer.result());
                    }
                }));
        outcome.whenEnded(
                _ -> {}, failure -> LOG.info("IMSI {}: its old MME was not told: {}", to.imsi(), failure.reason()));
        return outcome.always(() -> {
                    if (underWay.remove(to, outcome)) {
                        commits.submit(() -> store.dropCancellation(to.imsi(), to.mme()));
                    }
                })
                .shielded();
    }
}
