package pecan.deploy.subscribers;

import java.util.List;
import pecan.deploy.core.StateFolder;
import pecan.pcrf.SprStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;

/** Subscribers' own PCC rules, in the stores of all of a core's PCRFs, since any may get the next session. */
public final class OwnRules implements AutoCloseable {
    private final List<SprStore> stores;

    public OwnRules(StateFolder state, Deployment core) {
        stores = core.nodes(NodeKind.PCRF).stream()
                .map(pcrf -> new SprStore(state.storage(core.config()), pcrf))
                .toList();
    }

    /** Says whether it had any. */
    public boolean remove(Imsi imsi) {
        boolean had = differ(imsi, List.of());
        if (had) {
            set(imsi, List.of());
        }
        return had;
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

    void set(Imsi imsi, List<PcrfApi.OwnRule> rules) {
        stores.forEach(store -> store.setRules(imsi, rules));
    }

    /** If the work fails, no store keeps any of it. */
    void transaction(Runnable work) {
        within(stores, work);
    }

    private static boolean within(List<SprStore> stores, Runnable work) {
        if (stores.isEmpty()) {
            work.run();
            return true;
        }
        return stores.getFirst().transaction(() -> within(stores.subList(1, stores.size()), work));
    }

    @Override
    public void close() {
        stores.forEach(SprStore::close);
    }
}
