package pecan.deploy.cli;

import java.util.Optional;
import pecan.deploy.core.LiveCore;
import pecan.deploy.subscribers.OwnRules;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;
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

    /** Says whether the MME was told. The change to the store stands either way. */
    boolean announce(AdminClient hss, HssApi.Changed change) {
        try {
            hss.call(HssApi.ANNOUNCE, change);
            return true;
        } catch (Failure e) {
            err().println("Warning: the MME of IMSI " + change.imsi() + " was not told: " + e.getMessage()
                    + "; the change takes effect at its next attach.");
            return false;
        }
    }

    OwnRules ownRules() {
        return new OwnRules(state(), core().deployment());
    }

    /** Has each running PCRF read the subscribers' own rules again. */
    void announceRules() {
        LiveCore core = core();
        for (NodeConfig pcrf : core.deployment().nodes(NodeKind.PCRF)) {
            try {
                if (core.health(pcrf.name(), state()) != null) {
                    core.client(pcrf.name()).call(PcrfApi.RELOAD_RULES, Operation.NOTHING);
                } else if (state().run().isPresent()) {
                    throw new Failure("it does not answer");
                }
            } catch (Failure e) {
                err().println("Warning: " + pcrf.name() + " may not have applied the changed rules: " + e.getMessage()
                        + "; they hold once it has restarted.");
            }
        }
    }

    private LiveCore core() {
        return LiveCore.of(state(), configured());
    }
}
