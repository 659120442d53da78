package pecan.deploy.subscribers;

import java.util.List;
import java.util.function.Supplier;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.pcrf.SprStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Json;

/**
 * Subscribers' own PCC rules, in the stores of all of a core's PCRFs, since any may get the next session. No transaction
 * spans stores, so a change commits with its subscriber, as rules that are owed, and is delivered from there.
 */
public final class OwnRules implements AutoCloseable {
    private static final int PAGE = 1000;

    private final List<SprStore> stores;

    public OwnRules(StateFolder state, Deployment core) {
        stores = core.nodes(NodeKind.PCRF).stream()
                .map(pcrf -> new SprStore(state.storage(core.config()), pcrf))
                .toList();
    }

    static SubscriberStore.OwedRules owed(Imsi imsi, List<PcrfApi.OwnRule> rules) {
        return new SubscriberStore.OwedRules(imsi, Json.write(rules));
    }

    /** False if the PCRF is external. */
    boolean canHold() {
        return !stores.isEmpty();
    }

    List<PcrfApi.OwnRule> of(Imsi imsi) {
        return stores.isEmpty() ? List.of() : stores.getFirst().rules(imsi);
    }

    boolean differ(Imsi imsi, List<PcrfApi.OwnRule> rules) {
        return stores.stream().anyMatch(store -> !store.rules(imsi).equals(rules));
    }

    /** Delivers all that is owed. A page is read under the PCRFs' locks, so that no other process's later one is written over. */
    void takeFrom(SubscriberStore subscribers) {
        List<SubscriberStore.OwedRules> page;
        do {
            page = within(stores, () -> write(subscribers.owedRules(PAGE)));
            subscribers.settle(page);
        } while (page.size() == PAGE);
    }

    private List<SubscriberStore.OwedRules> write(List<SubscriberStore.OwedRules> page) {
        for (SubscriberStore.OwedRules owed : page) {
            List<PcrfApi.OwnRule> rules = List.of(Json.read(owed.json(), PcrfApi.OwnRule[].class));
            stores.forEach(store -> store.setRules(owed.imsi(), rules));
        }
        return page;
    }

    private static <T> T within(List<SprStore> stores, Supplier<T> work) {
        return stores.isEmpty()
                ? work.get()
                : stores.getFirst().transaction(() -> within(stores.subList(1, stores.size()), work));
    }

    @Override
    public void close() {
        stores.forEach(SprStore::close);
    }
}
