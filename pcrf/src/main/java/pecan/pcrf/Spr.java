package pecan.pcrf;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.PcrfApi.OwnRule;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** The subscriptions, held in memory so that no attach waits for the disk, and written through to the store. */
final class Spr {
    private static final Duration RETRY = Duration.ofSeconds(10);

    private final Environment env;
    private final SprStore store;
    private final Map<Imsi, Subscription> subscriptions;
    private final Set<Imsi> unsaved = new HashSet<>();
    private Map<Imsi, List<OwnRule>> rules;
    private Edits edits;
    private Step<Void> writing = Step.done();
    private @Nullable Step<Void> nextWrite;
    private Timer retry = Timer.NONE;

    Spr(Environment env, Storage storage, NodeConfig pcrf) {
        this.env = env;
        store = new SprStore(storage, pcrf);
        subscriptions = store.all();
        rules = store.allRules();
        edits = store.edits();
    }

    Edits edits() {
        return edits;
    }

    /** They hold only once they are on the disk. */
    Step<Void> replace(Edits changed) {
        return env.offload(() -> store.save(changed)).thenDo(saved -> edits = saved);
    }

    List<OwnRule> rulesOf(Imsi imsi) {
        return rules.getOrDefault(imsi, List.of());
    }

    /** Gives the subscribers whose rules have changed. */
    Step<Set<Imsi>> reloadRules() {
        return env.offload(store::allRules).map(stored -> {
            Set<Imsi> changed = new TreeSet<>(rules.keySet());
            changed.addAll(stored.keySet());
            changed.removeIf(imsi -> rulesOf(imsi).equals(stored.get(imsi)));
            rules = stored;
            return changed;
        });
    }

    Subscription of(Imsi imsi) {
        return subscriptions.getOrDefault(imsi, Subscription.NONE);
    }

    Set<String> assignedProfiles() {
        Set<String> names = new TreeSet<>();
        subscriptions
                .values()
                .forEach(subscription -> names.addAll(subscription.profiles().values()));
        return names;
    }

    /** The change holds at once, and the step ends when it is on the disk. If that fails, it is written later. */
    Step<Void> change(Imsi imsi, UnaryOperator<Subscription> change) {
        Subscription changed = change.apply(of(imsi));
        if (changed.equals(Subscription.NONE)) {
            subscriptions.remove(imsi);
        } else {
            subscriptions.put(imsi, changed);
        }
        unsaved.add(imsi);
        return save();
    }

    Step<Void> close() {
        return (unsaved.isEmpty() ? Step.done() : save())
                .onFailure(_ -> Step.done())
                .thenDo(() -> retry.cancel())
                .then(() -> env.offload(() -> {
                    store.close();
                    return true;
                }))
                .ignoreValue();
    }

    /** The changes that come during one write share the next. */
    private Step<Void> save() {
        if (nextWrite != null) {
            return nextWrite.shielded();
        }
        Step<Void> write = new Step<>();
        nextWrite = write;
        writing.always(() -> {
            nextWrite = null;
            writing = write;
            retry.cancel();
            Map<Imsi, Subscription> batch = new HashMap<>();
            unsaved.forEach(imsi -> batch.put(imsi, of(imsi)));
            unsaved.clear();
            env.offload(() -> store.save(batch)).whenEnded(_ -> write.succeed(null), failure -> {
                unsaved.addAll(batch.keySet());
                retry = env.schedule(RETRY, this::save);
                write.fail(failure);
            });
        });
        return write.shielded();
    }
}
