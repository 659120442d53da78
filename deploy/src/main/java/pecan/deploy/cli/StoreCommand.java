package pecan.deploy.cli;

import pecan.deploy.core.LiveCore;
import pecan.deploy.subscribers.Amendments;
import pecan.deploy.subscribers.OwnRules;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Config;

/** A command that works on the subscriber store, under the running core's configuration if there is one. */
abstract class StoreCommand extends EpcCommand {
    abstract void run(SubscriberStore store, Config config);

    @Override
    public final Integer call() {
        Config config = core().deployment().config();
        try (SubscriberStore store = state().subscribers(config)) {
            amendments(store).offerRules();
            run(store, config);
        }
        return Epc.DONE;
    }

    Amendments amendments(SubscriberStore store) {
        return new Amendments(store, state(), core(), out()::println, err()::println);
    }

    OwnRules ownRules() {
        return new OwnRules(state(), core().deployment());
    }

    private LiveCore core() {
        return LiveCore.of(state(), configured());
    }
}
