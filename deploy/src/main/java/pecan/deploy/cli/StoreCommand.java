package pecan.deploy.cli;

import java.util.Optional;
import pecan.deploy.core.LiveCore;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.live.AdminClient;
import pecan.runtime.subscriber.Subscriber;

/** A command that works on the subscriber store, under the running core's configuration if there is one. */
abstract class StoreCommand extends EpcCommand {
    abstract void run(SubscriberStore store, Config config);

    @Override
    public final Integer call() {
        Config config = core().deployment().config();
        try (SubscriberStore store = state().subscribers(config)) {
            run(store, config);
        }
        return Epc.DONE;
    }

    Subscriber existing(SubscriberStore store, Imsi imsi) {
        return store.find(imsi)
                .orElseThrow(() -> new BadInputException("IMSI " + imsi + " is not a subscriber in " + state().path()
                        + "; \"epc subscribers list\" shows those that are"));
    }

    /** Empty unless this state folder's HSS is running. */
    Optional<AdminClient> runningHss() {
        LiveCore core = core();
        return core.deployment().nodes(NodeKind.HSS).stream()
                .map(NodeConfig::name)
                .filter(name -> core.health(name, state()) != null)
                .findFirst()
                .map(core::client);
    }

    private LiveCore core() {
        return LiveCore.of(state(), configured());
    }
}
