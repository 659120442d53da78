package pecan.deploy.subscribers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;

/** Changes and deletes subscribers, and has a running HSS tell their MMEs. The store's change stands even if it cannot. */
public final class Amendments {
    private final SubscriberStore store;
    private final StateFolder state;
    private final LiveCore core;
    private final Consumer<String> news;
    private final Consumer<String> warnings;

    public Amendments(
            SubscriberStore store, StateFolder state, LiveCore core, Consumer<String> news, Consumer<String> warnings) {
        this.store = store;
        this.state = state;
        this.core = core;
        this.news = news;
        this.warnings = warnings;
    }

    public Subscriber existing(Imsi imsi) {
        return store.find(imsi)
                .orElseThrow(() -> new BadInputException("IMSI " + imsi + " is not a subscriber in " + state.path()
                        + "; \"epc subscribers list\" shows those that are"));
    }

    /** @param spec is given the APNs that the subscriber has, the default one first */
    public void change(Imsi imsi, Function<List<Apn>, SubscriberSpec> spec) {
        Provisioning provisioning = new Provisioning(store, core.deployment().config());
        // One transaction, or an SQN that the HSS gives out meanwhile would be written over.
        Optional<HssApi.Changed> forMme = store.transaction(() -> {
            Subscriber before = existing(imsi);
            List<Apn> apns = before.apns().stream().map(Subscriber.Access::apn).toList();
            store.put(provisioning.changed(before, spec.apply(apns)));
            return store.servingMme(imsi).map(mme -> HssApi.Changed.from(before));
        });
        news.accept("Changed IMSI " + imsi + ".");
        provisioning.warnings().forEach(warnings);
        forMme.ifPresent(change -> runningHss()
                .filter(hss -> announce(hss, change))
                .ifPresent(_ -> news.accept("Its MME has the change.")));
    }

    /** If one is unknown, none is deleted. */
    public void delete(List<Imsi> imsis) {
        List<Imsi> registered;
        deliverRules();
        try (OwnRules rules = new OwnRules(state, core.deployment())) {
            registered = store.transaction(() -> deleteOrBar(imsis, rules));
        }
        if (!registered.isEmpty()) {
            runningHss().ifPresent(hss -> registered.forEach(imsi -> cancelLocation(hss, imsi)));
            registered.forEach(store::delete);
        }
        offerRules();
        news.accept(
                "Deleted " + (imsis.size() == 1 ? "IMSI " + imsis.getFirst() : imsis.size() + " subscribers") + ".");
    }

    /** @param changes gives each change to a registered subscriber to its argument */
    public void announceEach(Consumer<Consumer<HssApi.Changed>> changes) {
        List<Optional<AdminClient>> sought = new ArrayList<>();
        changes.accept(change -> {
            if (sought.isEmpty()) {
                sought.add(runningHss());
            }
            sought.getFirst().ifPresent(hss -> announce(hss, change));
        });
    }

    /** Warns if an HSS may be running that cannot be reached. */
    private Optional<AdminClient> runningHss() {
        try {
            Optional<AdminClient> found = core.deployment().nodes(NodeKind.HSS).stream()
                    .flatMap(hss -> core.onStoresOf(hss.name(), state).stream())
                    .findFirst();
            if (found.isEmpty() && core.sharesStores()) {
                warnings.accept(LiveCore.untold("the HSS", "when a UE next attaches"));
            }
            return found;
        } catch (Failure mistrust) {
            warnings.accept("Warning: the HSS was not told: " + mistrust.getMessage()
                    + ". The change applies when a UE next attaches.");
            return Optional.empty();
        }
    }

    /** Says whether the MME was told. */
    private boolean announce(AdminClient hss, HssApi.Changed change) {
        try {
            hss.call(HssApi.ANNOUNCE, change);
            return true;
        } catch (Failure e) {
            warnings.accept("Warning: the MME of IMSI " + change.imsi() + " was not told: " + e.getMessage()
                    + "; the change takes effect at its next attach.");
            return false;
        }
    }

    /** Gives the PCRFs any rules that they are owed. Call it before comparing rules with theirs. */
    public void deliverRules() {
        if (store.owedRules(1).isEmpty()) {
            return;
        }
        try (OwnRules rules = new OwnRules(state, core.deployment())) {
            rules.takeFrom(store);
        }
        announceRules();
    }

    /** The same where a failure need stop nothing, since the rules stay owed. */
    public void offerRules() {
        try {
            deliverRules();
        } catch (StoreFailure e) {
            warnings.accept("Warning: changed PCC rules are kept with their subscribers, and not yet in force: "
                    + e.getMessage() + ". The next \"epc subscribers\" command, or start of the HSS, passes them on.");
        }
    }

    /** Has each running PCRF read the subscribers' own rules again. */
    private void announceRules() {
        for (NodeConfig pcrf : core.deployment().nodes(NodeKind.PCRF)) {
            try {
                if (core.onStoresOf(pcrf.name(), state).isPresent()) {
                    core.client(pcrf.name()).call(PcrfApi.RELOAD_RULES, Operation.NOTHING);
                } else if (state.run().isPresent()) {
                    throw new Failure("it does not answer");
                } else if (core.sharesStores()) {
                    warnings.accept(LiveCore.untold(pcrf.name(), "at its next start"));
                }
            } catch (Failure e) {
                warnings.accept("Warning: " + pcrf.name() + " may not have applied the changed rules: " + e.getMessage()
                        + "; they hold once it has restarted.");
            }
        }
    }

    /**
     * Gives those that are registered. The HSS needs their records to find their MMEs, so they stay for now, barred so
     * that they cannot attach again in between.
     */
    private List<Imsi> deleteOrBar(List<Imsi> imsis, OwnRules rules) {
        List<Imsi> registered = new ArrayList<>();
        for (Imsi imsi : imsis) {
            existing(imsi);
            if (rules.differ(imsi, List.of())) {
                store.add(OwnRules.owed(imsi, List.of()));
            }
            if (store.servingMme(imsi).isPresent()) {
                store.bar(imsi);
                registered.add(imsi);
            } else {
                store.delete(imsi);
            }
        }
        return registered;
    }

    private void cancelLocation(AdminClient hss, Imsi imsi) {
        try {
            hss.call(HssApi.CANCEL_LOCATION, new HssApi.CancelLocation(imsi, false));
            news.accept("Cancelled the location of IMSI " + imsi + ", so its MME detaches it.");
        } catch (Failure e) {
            warnings.accept("Warning: the location of IMSI " + imsi + " was not cancelled: " + e.getMessage()
                    + "; \"epc status\" shows whether it is still attached.");
        }
    }
}
